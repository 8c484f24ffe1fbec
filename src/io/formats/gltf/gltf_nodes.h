#pragma once

#include "io/formats/gltf/read/accessor_reader.h"
#include "io/formats/gltf/write/buffer_writer.h"
#include "scene/model/scene.h"

namespace facetry {

// Nodes and stages, in both directions.

/// The scene must have its meshes and skins. Throws an Error with the cause.
void readGltfNodes(const GltfFile& file, AccessorReader& accessors, Scene& scene, QStringList& warnings);

/// The lights that the nodes on the stage hold.
std::vector<Light> gltfLights(const Scene& scene);

/// A matrix that did not come from a glTF file loses its shear: see withoutShear().
void writeGltfNodes(const Scene& scene, BufferWriter& buffers, QJsonObject& root);

/// Whether the node has the matrix that its glTF file gave it.
bool hasItsFilesMatrix(const Node& node);

} // namespace facetry
