#pragma once

#include "io/formats/gltf/write/buffer_writer.h"

namespace facetry {

/// A primitive for each part, with only its own vertices: some engines copy a shared array for each user.
QJsonObject writeGltfMesh(const Scene& scene, const SceneMesh& entry, BufferWriter& buffers);

/// The vertices of a part, in the order that its primitive has them.
std::vector<Index> verticesOf(const Mesh& mesh, const Part& part);

} // namespace facetry
