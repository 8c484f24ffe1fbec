#include "geometry/simplify/quick_reduction.h"

#include "geometry/mesh/face_list.h"

#include <meshoptimizer.h>

namespace facetry {
namespace {

constexpr float AnyError = 1e6F;

std::vector<Index> clusterVertices(std::span<const Index> triangles, std::span<const glm::vec3> positions,
                                   size_t maxTriangles) {
    std::vector<Index> result(triangles.size());
    result.resize(meshopt_simplifySloppy(result.data(), triangles.data(), triangles.size(), &positions[0].x,
                                         positions.size(), sizeof(glm::vec3),
                                         std::min(maxTriangles * 3, triangles.size()), AnyError, nullptr));
    result.shrink_to_fit();
    return result;
}

} // namespace

std::vector<Index> collapseQuickly(std::span<const Index> triangles, std::span<const glm::vec3> positions,
                                   size_t maxTriangles, bool lockBorder) {
    std::vector<Index> result(triangles.size());
    result.resize(meshopt_simplify(result.data(), triangles.data(), triangles.size(), &positions[0].x, positions.size(),
                                   sizeof(glm::vec3), std::min(maxTriangles * 3, triangles.size()), AnyError,
                                   lockBorder ? meshopt_SimplifyLockBorder : 0, nullptr));
    result.shrink_to_fit();
    return result;
}

DerivedMesh roughLikeness(const Mesh& mesh, size_t triangles, size_t fewestToAPart) {
    const size_t total = mesh.triangles.size() + mesh.loose.size();
    FaceList faces;
    for (const Part& part : mesh.parts) {
        const size_t share = std::max<size_t>(triangles * part.count / total, fewestToAPart);
        if (part.primitive == Primitive::Triangles) {
            // The quick way can leave nothing of a small mesh.
            std::vector<Index> kept = clusterVertices(mesh.indices(part), mesh.positions, share);

            faces.addTriangles(
                kept.empty() ? collapseQuickly(mesh.indices(part), mesh.positions, share) : std::move(kept), part.slot);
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
