#include "geometry/simplify.h"

#include "geometry/face_list.h"
#include "geometry/reduced_mesh.h"
#include "geometry/transform.h"

#include <meshoptimizer.h>

namespace facetry {
namespace {

constexpr float AnyError = 1e6F;

std::vector<Index> collapseEdges(std::span<const Index> triangles, std::span<const glm::vec3> positions,
                                 size_t maxTriangles, float& error) {
    std::vector<Index> result(triangles.size());
    result.resize(meshopt_simplify(result.data(), triangles.data(), triangles.size(), &positions[0].x, positions.size(),
                                   sizeof(glm::vec3), maxTriangles * 3, AnyError, 0, &error));
    return result;
}

std::vector<Index> clusterVertices(std::span<const Index> triangles, std::span<const glm::vec3> positions,
                                   size_t maxTriangles) {
    std::vector<Index> result(triangles.size());
    result.resize(meshopt_simplifySloppy(result.data(), triangles.data(), triangles.size(), &positions[0].x,
                                         positions.size(), sizeof(glm::vec3),
                                         std::min(maxTriangles * 3, triangles.size()), AnyError, nullptr));
    result.shrink_to_fit();
    return result;
}

/// Of the old triangles under a new one, one in the chart that covers most of it.
Index anchorOf(const Geometry& geometry, const Charts& charts, std::span<const Index> points) {
    // The middle comes first, so that it wins a tie.
    constexpr std::array Samples{glm::dvec3(1.0 / 3),        glm::dvec3(0.6, 0.2, 0.2),   glm::dvec3(0.2, 0.6, 0.2),
                                 glm::dvec3(0.2, 0.2, 0.6),  glm::dvec3(0.1, 0.45, 0.45), glm::dvec3(0.45, 0.1, 0.45),
                                 glm::dvec3(0.45, 0.45, 0.1)};
    const glm::dmat3 at(geometry.pointPosition(points[0]), geometry.pointPosition(points[1]),
                        geometry.pointPosition(points[2]));
    const glm::dvec3 normal = glm::cross(at[1] - at[0], at[2] - at[0]);
    std::array<Index, Samples.size()> under{};
    std::ranges::transform(Samples, under.begin(), [&](const glm::dvec3& shares) {
        return geometry.bvh().nearest(geometry.mesh(), at * shares, normal).triangle;
    });
    const auto chartOf = [&](Index triangle) { return charts.chartOf(charts.wedgeOfCorner()[size_t{triangle} * 3]); };
    return std::ranges::max(under, {},
                            [&](Index triangle) { return std::ranges::count(under, chartOf(triangle), chartOf); });
}

/// Gives each triangle of points the wedges of one chart, so that it spans no seam.
std::vector<ReducedCorner> ontoCharts(const Geometry& geometry, const Charts& charts, std::span<const Index> points) {
    std::vector<ReducedCorner> corners;
    for (size_t first = 0; first < points.size(); first += 3) {
        const std::span<const Index> triangle = points.subspan(first, 3);
        const std::span<const Index> start =
            std::span(charts.wedgeOfCorner()).subspan(size_t{anchorOf(geometry, charts, triangle)} * 3, 3);
        for (const Index point : triangle) {
            const auto away = [&](Index wedge) {
                return glm::distance(geometry.pointPosition(charts.pointOf(wedge)), geometry.pointPosition(point));
            };
            corners.push_back({point, charts.walk(std::ranges::min(start, {}, away), point)});
        }
    }
    return corners;
}

std::vector<ReducedCorner> reduce(const Geometry& geometry, const Charts& charts, size_t maxTriangles, Seams seams) {
    const Mesh& mesh = geometry.mesh();
    const Points& points = geometry.points();
    const bool seamless = charts.wedgeCount() <= points.count();
    std::vector<ReducedCorner> seamed;
    float seamedError = 0;
    if (seams == Seams::Keep || seamless) {
        // The library takes vertices at one position for the sides of a seam, and keeps that whole.
        std::vector<glm::vec3> positions;
        for (Index wedge = 0; wedge < charts.wedgeCount(); ++wedge) {
            positions.push_back(geometry.pointPosition(charts.pointOf(wedge)));
        }
        for (const Index wedge : collapseEdges(charts.wedgeOfCorner(), positions, maxTriangles, seamedError)) {
            seamed.push_back({charts.pointOf(wedge), wedge});
        }
    }
    const bool fits = !seamed.empty() && seamed.size() <= maxTriangles * 3;
    if (fits && seamless) {
        return seamed;
    }

    const std::vector<glm::vec3> positions = gather(mesh.positions, points.firstVertex);
    const std::vector<Index> welded = gather(points.ofVertex, mesh.triangles);
    float error = 0;
    std::vector<Index> reduced = collapseEdges(welded, positions, maxTriangles, error);
    // Keeping the seams is worth some error in the shape, but not a ruined one.
    constexpr float SeamsAreWorth = 2;
    constexpr float Unnoticed = 0.02F;
    if (fits && seamedError <= std::max(SeamsAreWorth * error, Unnoticed)) {
        return seamed;
    }
    if (reduced.empty() || reduced.size() > maxTriangles * 3) {
        reduced = clusterVertices(welded, positions, maxTriangles);
    }
    return ontoCharts(geometry, charts, reduced);
}

} // namespace

DerivedMesh simplify(const Geometry& geometry, size_t maxTriangles, Seams seams) {
    const Charts charts(geometry);
    const size_t budget = std::min<size_t>(maxTriangles, geometry.mesh().triangleCount());
    return buildReducedMesh(geometry, charts,
                            budget > 0 ? reduce(geometry, charts, budget, seams) : std::vector<ReducedCorner>());
}

DerivedMesh roughLikeness(const Mesh& mesh, size_t triangles, size_t fewestToAPart) {
    const size_t total = mesh.triangles.size() + mesh.loose.size();
    FaceList faces;
    for (const Part& part : mesh.parts) {
        const size_t share = std::max<size_t>(triangles * part.count / total, fewestToAPart);
        if (part.primitive == Primitive::Triangles) {
            // The quick way can leave nothing of a small mesh.
            std::vector<Index> kept = clusterVertices(mesh.indices(part), mesh.positions, share);
            float error = 0;
            faces.addTriangles(kept.empty() ? collapseEdges(mesh.indices(part), mesh.positions, share, error)
                                            : std::move(kept),
                               part.slot);
        } else if (part.primitive == Primitive::Points) {
            for (size_t at = 0; at < part.count; at += part.count / share + 1) {
                faces.add({mesh.indices(part)[at]}, part.slot);
            }
        } else {
            faces.addElements(part.primitive, {mesh.indices(part).begin(), mesh.indices(part).end()}, part.slot);
        }
    }
    DerivedMesh result;
    result.mesh.positions = mesh.positions;
    faces.moveInto(result.mesh);
    result.sourceVertex = dropUnusedVertices(result.mesh);
    gatherVertices(result.mesh, mesh, result.sourceVertex);
    return result;
}

} // namespace facetry
