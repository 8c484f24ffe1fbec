#pragma once

#include "io/formats/gltf/read/accessor_reader.h"
#include "scene/model/scene_mesh.h"

namespace facetry {

/// Joins the primitives of a glTF mesh, so that they show no seam. Each becomes a part with a slot of its own,
/// whose material is NoIndex if it names none. Throws an Error with the cause.
SceneMesh readGltfMesh(const GltfFile& file, AccessorReader& accessors, GltfObject object, QStringList& warnings);

} // namespace facetry
