#include "geometry/weld.h"

#include "geometry/face_list.h"

#include <meshoptimizer.h>
#include <numeric>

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
    std::vector<meshopt_Stream> streams{{mesh.positions.data(), sizeof(glm::vec3), sizeof(glm::vec3)}};
    for (const auto& [key, values] : mesh.attributes.all()) {
        streams.push_back({values.data(), key.width() * sizeof(float), key.width() * sizeof(float)});
    }

    // The library wants whole triangles, so list every vertex and pad the list.
    const Index vertices = mesh.vertexCount();
    std::vector<Index> all((size_t{vertices} + 2) / 3 * 3);
    std::iota(all.begin(), all.begin() + vertices, Index{0});

    // It also takes 16 streams at most, so each round stands for those before it by their result.
    constexpr size_t Round = 15;
    std::vector<Index> newIndex(vertices);
    size_t distinct = 0;
    for (size_t first = 0; first < streams.size(); first += Round) {
        const std::vector<Index> earlier = newIndex;
        std::vector<meshopt_Stream> round{{earlier.data(), sizeof(Index), sizeof(Index)}};
        std::copy_n(&streams[first], std::min(Round, streams.size() - first), std::back_inserter(round));
        distinct = meshopt_generateVertexRemapMulti(newIndex.data(), all.data(), all.size(), vertices, round.data(),
                                                    round.size());
    }
    std::vector<Index> kept(distinct);
    for (Index vertex = vertices; vertex-- > 0;) {
        kept[newIndex[vertex]] = vertex;
    }
    gatherVertices(mesh, mesh, kept);
    remapIndices(mesh, newIndex);
    return kept;
}

} // namespace facetry
