#include "geometry/normals/normal_proxy.h"

#include "geometry/normals/normals.h"

namespace facetry {

NormalProxy::NormalProxy(std::span<const PlacedFaces> meshes, float creaseDegrees) {
    Box bounds;
    for (const PlacedFaces& placed : meshes) {
        bounds.add(transformBox(placed.world, placed.geometry->bounds()));
    }
    m_origin = bounds.centre();
    Mesh merged;
    for (const PlacedFaces& placed : meshes) {
        const Mesh& mesh = placed.geometry->mesh();
        if (mesh.triangles.empty()) {
            continue;
        }
        const SplitNormals split = shadingNormals(*placed.geometry, creaseDegrees);
        const Index first = merged.vertexCount();
        const glm::dmat3 toWorld = normalMatrix(placed.world);
        for (Index vertex = 0; vertex < split.normals.size(); ++vertex) {
            const Index source =
                vertex < mesh.vertexCount() ? vertex : split.copiedVertices[vertex - mesh.vertexCount()];
            merged.positions.emplace_back(transformPoint(placed.world, mesh.positions[source]) - m_origin);
            m_normals.emplace_back(unitOr(toWorld * glm::dvec3(split.normals[vertex])));
        }
        for (const Index vertex : split.triangles.empty() ? mesh.triangles : split.triangles) {
            merged.triangles.push_back(first + vertex);
        }
        if (isMirrored(placed.world)) {
            std::reverse(merged.triangles.end() - std::ssize(mesh.triangles), merged.triangles.end());
        }
    }
    merged.parts = {{Primitive::Triangles, 0, countOf(merged.triangles)}};
    m_geometry = freeze(std::move(merged));
}

SurfacePoint NormalProxy::nearest(const glm::dvec3& position) const {
    return m_geometry->bvh().nearest(m_geometry->mesh(), position - m_origin);
}

glm::dvec3 NormalProxy::normalAt(const SurfacePoint& place) const {
    return interpolate<glm::vec3>(m_geometry->mesh(), m_normals, place);
}

template <typename Visit> void NormalProxy::forEachSide(const SurfacePoint& place, const Visit& visit) const {
    constexpr double Rounding = 1e-3;
    // The tip of a cone has very many faces, and each of their corners may ask.
    constexpr size_t MostSides = 64;
    const glm::dvec3& barycentrics = place.barycentrics;
    if (std::min({barycentrics.x, barycentrics.y, barycentrics.z}) > Rounding) {
        return;
    }
    const auto pointOf = [&](Index triangle, int corner) { return m_geometry->pointAtCorner(triangle * 3 + corner); };
    const int main = std::max({0, 1, 2}, [&](int one, int other) { return barycentrics[one] < barycentrics[other]; });
    const std::span<const Index> around = m_geometry->cornersAtPoint()[pointOf(place.triangle, main)];
    for (size_t at = 0; at < around.size(); at += around.size() / MostSides + 1) {
        SurfacePoint side{around[at] / 3, glm::dvec3(0)};
        for (int corner = 0; corner < 3; ++corner) {
            for (int own = 0; own < 3; ++own) {
                side.barycentrics[corner] +=
                    pointOf(side.triangle, corner) == pointOf(place.triangle, own) ? barycentrics[own] : 0;
            }
        }
        if (std::abs(glm::dot(side.barycentrics, glm::dvec3(1)) - 1) <= 2 * Rounding) {
            visit(side);
        }
    }
}

bool NormalProxy::isOnHardEdge(const SurfacePoint& place) const {
    // About a tenth of a degree.
    constexpr double Alike = 2e-3;
    const glm::dvec3 own = normalAt(place);
    bool hard = false;
    forEachSide(place, [&](const SurfacePoint& side) { hard = hard || glm::distance(normalAt(side), own) > Alike; });
    return hard;
}

SurfacePoint NormalProxy::onSide(const SurfacePoint& place, const glm::dvec3& facing) const {
    const auto likeness = [&](const SurfacePoint& side) {
        return glm::dot(unitOr(m_geometry->mesh().areaVector(side.triangle)), facing);
    };
    SurfacePoint best = place;
    forEachSide(place, [&](const SurfacePoint& side) { best = likeness(side) > likeness(best) ? side : best; });
    return best;
}

} // namespace facetry
