#include "geometry/simplify.h"

#include "geometry/face_list.h"
#include "geometry/normals.h"
#include "geometry/transform.h"

#include <meshoptimizer.h>

#include <algorithm>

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

/// The mesh's vertices, merged where they differ only in their normal, and split between materials.
struct Wedges {
    std::vector<Index> vertex;
    std::vector<Index> material;
    std::vector<Index> triangles;
};

Wedges findWedges(const Mesh& mesh) {
    Mesh merged = mesh;
    removeNormals(merged);
    const std::vector<Index> kept = mergeIdenticalVertices(merged);
    Welder<glm::uvec2> welder(kept.size());
    Wedges wedges;
    for (const Part& part : merged.parts) {
        if (part.primitive == Primitive::Triangles) {
            for (const Index vertex : merged.indices(part)) {
                wedges.triangles.push_back(welder.add({kept[vertex], part.slot}));
            }
        }
    }
    for (const glm::uvec2& wedge : welder.take()) {
        wedges.vertex.push_back(wedge.x);
        wedges.material.push_back(wedge.y);
    }
    return wedges;
}

float attributeDistance(const Mesh& mesh, Index a, Index b) {
    return (mesh.uvs().empty() ? 0 : glm::distance(mesh.uvs()[a], mesh.uvs()[b])) +
           (mesh.colors().empty() ? 0 : glm::distance(mesh.colors()[a], mesh.colors()[b]));
}

/// Turns triangles of points into triangles of wedges. Each takes after the old triangle at its corners
/// that faces most the same way and lies nearest, so that it does not straddle a seam.
std::vector<Index> restoreWedges(const Geometry& geometry, const Wedges& wedges, std::vector<Index> triangles) {
    const Mesh& mesh = geometry.mesh();
    const Buckets& cornersAt = geometry.cornersAtPoint();
    for (size_t at = 0; at < triangles.size(); at += 3) {
        const std::span points(&triangles[at], 3);
        const glm::dvec3 a = geometry.pointPosition(points[0]);
        const glm::dvec3 b = geometry.pointPosition(points[1]);
        const glm::dvec3 c = geometry.pointPosition(points[2]);
        const glm::dvec3 normal = unitOr(glm::cross(b - a, c - a));
        const auto unlikeness = [&](Index corner) {
            const Polygon old{mesh.triangle(corner / 3), corner / 3};
            return glm::distance(glm::dvec3(mesh.centroid(old)), (a + b + c) / 3.0) *
                   (1.5 - glm::dot(glm::dvec3(mesh.normal(old)), normal));
        };
        Index model = cornersAt[points[0]][0];
        for (const Index point : points) {
            model = std::ranges::min(model, std::ranges::min(cornersAt[point], {}, unlikeness), {}, unlikeness);
        }
        const Index like = wedges.triangles[model];
        for (Index& point : points) {
            point = wedges.triangles[std::ranges::min(cornersAt[point], {}, [&](Index corner) {
                const Index wedge = wedges.triangles[corner];
                return std::pair(wedges.material[wedge] != wedges.material[like],
                                 attributeDistance(mesh, wedges.vertex[wedge], wedges.vertex[like]));
            })];
        }
    }
    return triangles;
}

std::vector<Index> reduceWedges(const Geometry& geometry, const Wedges& wedges, size_t maxTriangles) {
    const Mesh& mesh = geometry.mesh();
    float seamedError = 0;
    std::vector<Index> seamed =
        collapseEdges(wedges.triangles, gather(mesh.positions, wedges.vertex), maxTriangles, seamedError);
    const bool fits = !seamed.empty() && seamed.size() <= maxTriangles * 3;
    const Points& points = geometry.points();
    if (fits && wedges.vertex.size() <= points.count()) {
        return seamed;
    }
    const std::vector<glm::vec3> positions = gather(mesh.positions, points.firstVertex);
    const std::vector<Index> welded = gather(points.ofVertex, mesh.triangles);
    float error = 0;
    std::vector<Index> reduced = collapseEdges(welded, positions, maxTriangles, error);
    // Keeping the seams is worth some error in the shape, but not a ruined one.
    constexpr float SeamsAreWorth = 4;
    constexpr float Unnoticed = 0.02F;
    if (fits && seamedError <= std::max(SeamsAreWorth * error, Unnoticed)) {
        return seamed;
    }
    if (reduced.empty() || reduced.size() > maxTriangles * 3) {
        reduced = clusterVertices(welded, positions, maxTriangles);
    }
    return restoreWedges(geometry, wedges, std::move(reduced));
}

void addLoose(const Mesh& mesh, const Part& part, FaceList& faces) {
    mesh.forEachElement(part, [&](std::span<const Index> corners) { faces.add(corners, part.slot); });
}

DerivedMesh withFaces(const Mesh& mesh, FaceList& faces) {
    DerivedMesh result;
    result.mesh.positions = mesh.positions;
    faces.moveInto(result.mesh);
    result.sourceVertex = dropUnusedVertices(result.mesh);
    gatherVertices(result.mesh, mesh, result.sourceVertex);
    return result;
}

} // namespace

DerivedMesh simplify(const Geometry& geometry, size_t maxTriangles) {
    const Mesh& mesh = geometry.mesh();
    FaceList faces;
    if (maxTriangles > 0 && !mesh.triangles.empty()) {
        const Wedges wedges = findWedges(mesh);
        const std::vector<Index> kept =
            reduceWedges(geometry, wedges, std::min<size_t>(maxTriangles, mesh.triangleCount()));
        for (size_t at = 0; at < kept.size(); at += 3) {
            const Index a = kept[at];
            const Index b = kept[at + 1];
            const Index c = kept[at + 2];
            const Index material = wedges.material[wedges.material[b] == wedges.material[c] ? b : a];
            faces.add({wedges.vertex[a], wedges.vertex[b], wedges.vertex[c]}, material);
        }
    }
    for (const Part& part : mesh.parts) {
        if (part.primitive != Primitive::Triangles) {
            addLoose(mesh, part, faces);
        }
    }
    DerivedMesh result = withFaces(mesh, faces);
    removeNormals(result.mesh);
    result.mesh.missingNormals = MissingNormals::Creased;
    return result;
}

DerivedMesh roughLikeness(const Mesh& mesh, size_t triangles) {
    const size_t total = mesh.triangles.size() + mesh.loose.size();
    FaceList faces;
    for (const Part& part : mesh.parts) {
        const size_t share = std::max<size_t>(triangles * part.count / total, 32);
        if (part.primitive == Primitive::Triangles) {
            faces.addTriangles(clusterVertices(mesh.indices(part), mesh.positions, share), part.slot);
        } else if (part.primitive == Primitive::Points) {
            for (size_t at = 0; at < part.count; at += part.count / share + 1) {
                faces.add({mesh.indices(part)[at]}, part.slot);
            }
        } else {
            addLoose(mesh, part, faces);
        }
    }
    return withFaces(mesh, faces);
}

} // namespace facetry
