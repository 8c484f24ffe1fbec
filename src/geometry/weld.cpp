#include "geometry/weld.h"

#include "geometry/face_list.h"

#include <meshoptimizer.h>

namespace facetry {

Points findPoints(std::span<const glm::vec3> positions) {
    constexpr size_t Lookahead = 16;
    Points points;
    points.ofVertex.reserve(positions.size());
    points.firstVertex.reserve(positions.size());
    Welder<glm::vec3> welder(positions.size());
    for (Index vertex = 0; vertex < positions.size(); ++vertex) {
        if (vertex + Lookahead < positions.size()) {
            welder.prefetch(positions[vertex + Lookahead]);
        }
        const Index point = welder.add(positions[vertex]);
        if (point == points.count()) {
            points.firstVertex.push_back(vertex);
        }
        points.ofVertex.push_back(point);
    }
    return points;
}

std::vector<Index> mergeIdenticalVertices(Mesh& mesh) {
    if (mesh.positions.empty()) {
        return {};
    }
    std::vector<meshopt_Stream> streams;
    const auto addStream = [&](const auto& values) {
        if (!values.empty()) {
            streams.push_back({values.data(), sizeof(values[0]), sizeof(values[0])});
        }
    };
    addStream(mesh.positions);
    addStream(mesh.normals);
    addStream(mesh.colors);
    for (const auto& uvs : mesh.uvSets) {
        addStream(uvs);
    }
    // The library wants whole triangles, so list every vertex and pad the list.
    const Index vertices = mesh.vertexCount();
    std::vector<Index> all((size_t{vertices} + 2) / 3 * 3);
    for (Index vertex = 0; vertex < vertices; ++vertex) {
        all[vertex] = vertex;
    }
    std::vector<Index> newIndex(vertices);
    std::vector<Index> kept(meshopt_generateVertexRemapMulti(newIndex.data(), all.data(), all.size(), vertices,
                                                             streams.data(), streams.size()));
    for (Index vertex = vertices; vertex-- > 0;) {
        kept[newIndex[vertex]] = vertex;
    }
    gatherVertices(mesh, mesh, kept);
    remapIndices(mesh, newIndex);
    return kept;
}

} // namespace facetry
