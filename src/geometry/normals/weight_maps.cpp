#include "geometry/normals/weight_maps.h"

#include "base/parallel.h"
#include "geometry/math/color.h"
#include "geometry/math/transform.h"

#include <algorithm>

namespace facetry {

std::vector<float> weightsFromSharpness(const Geometry& geometry, float creaseDegrees) {
    const Buckets& cornersAt = geometry.cornersAtPoint();
    std::vector<float> weights(geometry.points().count());
    parallelRanges(weights.size(), [&](size_t begin, size_t end) {
        std::vector<std::pair<Index, glm::dvec3>> edges;
        for (auto point = static_cast<Index>(begin); point < end; ++point) {
            edges.clear();
            for (const Index corner : cornersAt[point]) {
                const glm::dvec3 normal = unitOr(geometry.mesh().areaVector(corner / 3));
                for (Index step = 1; step < 3 && normal != glm::dvec3(0); ++step) {
                    edges.emplace_back(geometry.pointAtCorner(cornerAfter(corner, step)), normal);
                }
            }
            std::ranges::sort(edges, {}, [](const auto& edge) { return edge.first; });
            double cosine = 1;
            for (size_t at = 1; at < edges.size(); ++at) {
                if (edges[at].first == edges[at - 1].first) {
                    cosine = std::min(cosine, glm::dot(edges[at].second, edges[at - 1].second));
                }
            }
            const auto degrees = static_cast<float>(glm::degrees(std::acos(std::max(cosine, -1.0))));
            const float sharp = std::max(creaseDegrees, 0.1F);
            weights[point] = glm::smoothstep(sharp / 2, sharp, degrees);
        }
    });
    return weights;
}

std::vector<float> weightsFromVertices(const Points& points, std::span<const float> values) {
    std::vector<float> means(points.count());
    std::vector<Index> counts(points.count());
    for (size_t vertex = 0; vertex < values.size(); ++vertex) {
        const Index point = points.ofVertex[vertex];
        // A running mean is exact when the vertices agree.
        means[point] += (saturate(values[vertex]) - means[point]) / static_cast<float>(++counts[point]);
    }
    return means;
}

} // namespace facetry
