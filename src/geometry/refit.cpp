#include "geometry/refit.h"

#include "geometry/face_list.h"
#include "geometry/parallel.h"
#include "geometry/transform.h"

namespace facetry {
namespace {

/// A place on the old surface, and the nearest on the new.
struct Pull {
    glm::dvec3 position{0};
    SurfacePoint nearest;
    double area = 0;
};

std::vector<Pull> pullsOn(const Geometry& reduced, const Mesh& original) {
    constexpr size_t MostForATriangle = 12;
    const size_t stride = original.triangleCount() / (MostForATriangle * reduced.mesh().triangleCount()) + 1;
    std::vector<Pull> pulls(original.triangleCount() / stride * 3);
    const Bvh& tree = reduced.bvh();
    parallelRanges(
        pulls.size(),
        [&](size_t begin, size_t end) {
            for (size_t at = begin; at < end; ++at) {
                const auto triangle = static_cast<Index>(at / 3 * stride);
                const auto vertex = original.triangle(triangle);
                const glm::dmat3 corners(original.positions[vertex[0]], original.positions[vertex[1]],
                                         original.positions[vertex[2]]);
                glm::dvec3 shares(1.0 / 6);
                shares[static_cast<int>(at % 3)] = 2.0 / 3;
                const glm::dvec3 area = original.areaVector(triangle);
                const SurfacePoint nearest = tree.nearest(reduced.mesh(), corners * shares, area);
                const bool sameSide = glm::dot(unitOr(area), unitOr(reduced.mesh().areaVector(nearest.triangle))) > 0.5;
                pulls[at] = {corners * shares, nearest, sameSide ? glm::length(area) : 0};
            }
        },
        2000);
    return pulls;
}

std::vector<bool> borderPoints(std::span<const Index> triangles, size_t points) {
    Edges edges;
    for (Index corner = 0; corner < triangles.size(); ++corner) {
        edges.emplace_back(triangles[corner], triangles[cornerAfter(corner)]);
    }
    std::ranges::sort(edges);
    std::vector<bool> onBorder(points);
    for (const Edge& edge : edges) {
        if (const auto [first, end] = std::equal_range(edges.begin(), edges.end(), edge); end - first == 1) {
            onBorder[edge.low()] = onBorder[edge.high()] = true;
        }
    }
    return onBorder;
}

} // namespace

std::vector<glm::vec3> refitPoints(const Geometry& geometry, std::span<const Index> triangles) {
    constexpr int Rounds = 8;
    Mesh mesh;
    mesh.positions = gather(geometry.mesh().positions, geometry.points().firstVertex);
    std::vector<glm::vec3> positions = mesh.positions;
    if (triangles.empty()) {
        return positions;
    }
    FaceList faces;
    faces.addTriangles({triangles.begin(), triangles.end()}, 0);
    faces.moveInto(mesh);
    const Geometry reduced(std::move(mesh));
    const std::vector<Pull> pulls = pullsOn(reduced, geometry.mesh());
    const std::vector<bool> fixed = borderPoints(triangles, positions.size());
    const double unnoticed = geometry.bounds().diagonal() * 1e-5;
    for (int round = 0; round < Rounds; ++round) {
        std::vector<glm::dvec4> moves(positions.size());
        for (const Pull& pull : pulls) {
            const auto point = reduced.mesh().triangle(pull.nearest.triangle);
            const glm::dmat3 corners(positions[point[0]], positions[point[1]], positions[point[2]]);
            const glm::dvec3 normal = unitOr(reduced.mesh().areaVector(pull.nearest.triangle));
            const glm::dvec3 gap = normal * glm::dot(normal, pull.position - corners * pull.nearest.shares);
            for (int corner = 0; corner < 3; ++corner) {
                moves[point[corner]] += glm::dvec4(gap, 1) * pull.area * pull.nearest.shares[corner];
            }
        }
        for (size_t point = 0; point < positions.size(); ++point) {
            if (const glm::dvec4& sum = moves[point];
                !fixed[point] && glm::length(glm::dvec3(sum)) > unnoticed * sum.w && sum.w > 0) {
                positions[point] += glm::vec3(glm::dvec3(sum) / sum.w);
            }
        }
    }
    return positions;
}

} // namespace facetry
