#include "scene/baking/corner_sites.h"

#include "base/parallel.h"

namespace facetry {
namespace {

/// Goes along a face. What it meets from behind is a part that it started inside of.
void addExit(std::vector<Site>& exits, const Site& from, const glm::dvec3& goal, const RayScene& rays) {
    constexpr int MostLayers = 4;
    // Right beside the other part, it would be as dark as a crease.
    constexpr double Beyond = 0.1;
    const glm::dvec3 way = unitOr(goal - from.position);
    const double length = from.normal != glm::dvec3(0) ? glm::distance(goal, from.position) : 0;
    // A start on the very point could meet the back of the next face.
    const double start = 4 * rays.clearance();
    double along = start;
    for (int layer = 0; layer < MostLayers && along < length; ++layer) {
        const auto hit = rays.cast(from.position + way * along + from.normal * rays.clearance(), way, length - along);
        if (!hit || !hit->fromBehind) {
            break;
        }
        along += hit->distance + rays.clearance();
    }
    if (along > start && along < length) {
        exits.push_back({from.position + way * glm::mix(along, length, Beyond), from.normal});
    }
}

} // namespace

CornerSites::CornerSites(Placement placement, float creaseAngle)
    : m_placement(std::move(placement)), m_normalsToWorld(normalMatrix(m_placement.world)),
      m_normals(shadingNormals(*m_placement.geometry, creaseAngle)) {}

glm::dvec3 CornerSites::positionAt(Index corner) const {
    const Mesh& mesh = m_placement.geometry->mesh();
    return transformPoint(m_placement.world, mesh.positions[mesh.triangles[corner]]);
}

glm::dvec3 CornerSites::normalAt(Index corner) const {
    return unitOr(m_normalsToWorld * glm::dvec3(m_normals.atCorner(m_placement.geometry->mesh(), corner)),
                  glm::dvec3(AnyNormal));
}

glm::dvec3 CornerSites::faceNormalOf(Index triangle) const {
    return unitOr(m_normalsToWorld * m_placement.geometry->mesh().areaVector(triangle));
}

void CornerSites::forEachFan(const Share& share, const std::function<void(std::span<const Index> fan)>& visit) const {
    constexpr size_t Batch = 128;
    const Geometry& shape = *m_placement.geometry;
    const size_t points = shape.points().count();
    const auto normalOf = [&](Index corner) {
        const glm::vec3 normal = m_normals.atCorner(shape.mesh(), corner);
        return std::tuple(normal.x, normal.y, normal.z);
    };
    forEachInParallel(points / Batch + 1, [&](size_t batch) {
        share.report(static_cast<double>(batch * Batch) / static_cast<double>(points + 1));
        std::vector<Index> corners;
        for (size_t point = batch * Batch; point < std::min((batch + 1) * Batch, points); ++point) {
            const std::span<const Index> all = shape.cornersAtPoint()[static_cast<Index>(point)];
            corners.assign(all.begin(), all.end());
            std::ranges::sort(corners, {}, [&](Index corner) { return std::pair(normalOf(corner), corner); });
            for (auto first = corners.begin(); first != corners.end();) {
                const auto end = std::ranges::upper_bound(first, corners.end(), normalOf(*first), {}, normalOf);
                visit({first, end});
                first = end;
            }
        }
    });
}

Site CornerSites::siteOf(std::span<const Index> fan) const {
    // At a crease, that puts it on its own side of the next face.
    constexpr double Inset = 2e-3;
    const glm::dvec3 position = positionAt(fan[0]);
    glm::dvec3 inward(0);
    for (const Index corner : fan) {
        inward += (positionAt(cornerAfter(corner)) + positionAt(cornerAfter(corner, 2))) / 2.0 - position;
    }
    return {position + inward * (Inset / static_cast<double>(fan.size())), normalAt(fan[0])};
}

std::vector<Site> CornerSites::exitsOf(std::span<const Index> fan, const Occluders& occluders) const {
    constexpr size_t Enough = 4;
    std::vector<Site> exits;
    for (const double across : {0.5, 0.1, 0.9}) {
        for (size_t at = 0; at < fan.size() && exits.size() < Enough; ++at) {
            const Index corner = fan[at];
            const glm::dvec3 goal =
                glm::mix(positionAt(cornerAfter(corner)), positionAt(cornerAfter(corner, 2)), across);
            addExit(exits, {positionAt(corner), faceNormalOf(corner / 3)}, goal, occluders.rays());
        }
    }
    return exits;
}

Site CornerSites::siteOf(const Polygon& face) const {
    const Mesh& mesh = m_placement.geometry->mesh();
    const glm::dvec3 centre = transformPoint(m_placement.world, mesh.centroid(face));
    const glm::dvec3 normal = unitOr(m_normalsToWorld * glm::dvec3(mesh.normal(face)), glm::dvec3(AnyNormal));
    // The centre of a bent polygon may lie under it.
    double height = 0;
    for (Index corner = 3 * face.firstTriangle; corner < 3 * face.endTriangle(); ++corner) {
        height = std::max(height, glm::dot(positionAt(corner) - centre, normal));
    }
    return {centre + normal * height, normal};
}

std::vector<Site> CornerSites::exitsOf(const Polygon& face, const Occluders& occluders) const {
    const Site centre = siteOf(face);
    std::vector<Site> exits;
    for (Index corner = 3 * face.firstTriangle; corner < 3 * face.endTriangle(); ++corner) {
        addExit(exits, centre, glm::mix(centre.position, positionAt(corner), 0.95), occluders.rays());
    }
    return exits;
}

Site CornerSites::siteAt(const SurfacePoint& place) const {
    // On an edge, a ray could start behind the next face.
    constexpr double Inset = 4e-3;
    const glm::dvec3 barycentrics = glm::mix(place.barycentrics, glm::dvec3(1.0 / 3), Inset);
    const Index first = place.triangle * 3;
    const glm::dmat3 corners(positionAt(first), positionAt(first + 1), positionAt(first + 2));
    const glm::dmat3 normals(normalAt(first), normalAt(first + 1), normalAt(first + 2));
    const glm::dvec3 flat = corners * barycentrics;
    // Hanika, "Hacking the Shadow Terminator": towards the tangent plane of each corner that it lies under.
    glm::dvec3 position = flat;
    for (int corner = 0; corner < 3; ++corner) {
        position -=
            normals[corner] * (barycentrics[corner] * std::min(glm::dot(flat - corners[corner], normals[corner]), 0.0));
    }
    return {position, unitOr(normals * barycentrics, normals[0])};
}

} // namespace facetry
