#include "scene/baking/corner_sites.h"

#include "base/parallel.h"
#include "geometry/topology/winding.h"

#include <bit>
#include <numbers>

namespace facetry {
namespace {

/// The back of a single-sided face is never drawn, so its front counts however it is wound.
std::vector<bool> trianglesShowingBacks(const Scene& scene, const Placement& placement) {
    const SceneMesh& entry = scene.meshes[placement.mesh];
    std::vector<bool> backs = reversedTriangles(*placement.geometry);
    for (const Part& part : entry.mesh().parts) {
        if (part.primitive == Primitive::Triangles && !scene.materials[entry.materialOf(part)].doubleSided) {
            std::fill_n(backs.begin() + part.first / 3, part.count / 3, false);
        }
    }
    return backs;
}

/// Turns two numbers from 0 to 1 into a point of the corner's triangle, with a density that is the corner's weight.
SurfacePoint pointNear(Index corner, double outwards, double across) {
    // This is the inverse of smoothstep, which is the distribution of the distance from the corner.
    const double away = 0.5 - std::sin(std::asin(1 - 2 * outwards) / 3);
    SurfacePoint point{corner / 3, {}};
    const std::array weights{1 - away, away * (1 - across), away * across};
    for (Index step = 0; step < 3; ++step) {
        point.barycentrics[static_cast<int>((corner + step) % 3)] = weights[step];
    }
    return point;
}

} // namespace

CornerSites::CornerSites(const Project& project, Placement placement)
    : m_placement(std::move(placement)), m_normalsToWorld(normalMatrix(m_placement.world)),
      m_normals(shadingNormals(*m_placement.geometry, project.look.creaseAngle)),
      m_showsBack(trianglesShowingBacks(project.scene, m_placement)) {}

glm::dvec3 CornerSites::positionAt(Index corner) const {
    const Mesh& mesh = m_placement.geometry->mesh();
    return transformPoint(m_placement.world, mesh.positions[mesh.triangles[corner]]);
}

glm::dvec3 CornerSites::normalAt(Index corner) const {
    return unitOr(m_normalsToWorld * glm::dvec3(m_normals.atCorner(m_placement.geometry->mesh(), corner)),
                  glm::dvec3(AnyNormal));
}

double CornerSites::areaOf(Index triangle) const {
    const glm::dvec3 first = positionAt(3 * triangle);
    return glm::length(glm::cross(positionAt(3 * triangle + 1) - first, positionAt(3 * triangle + 2) - first)) / 2;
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

std::vector<Site> CornerSites::sitesAround(std::span<const Index> corners, const Occluders& occluders) const {
    std::vector<double> areaUpTo{0};
    for (const Index corner : corners) {
        areaUpTo.push_back(areaUpTo.back() + std::max(areaOf(corner / 3), std::numeric_limits<double>::min()));
    }
    // Little changes across a small face, so a few sites do there. Powers of two get equal shares of the rays.
    const double spacing = occluders.rays().bounds().diagonal() / 100;
    const unsigned count =
        std::bit_floor(static_cast<unsigned>(std::fmin(std::fmax(areaUpTo.back() / (spacing * spacing), 8.0), 64.0)));

    std::vector<Site> exposed;
    std::vector<Site> buried;
    size_t at = 0;
    for (unsigned sample = 0; sample < count; ++sample) {
        const double area = areaUpTo.back() * ((sample + 0.5) / count);
        while (at + 1 < corners.size() && areaUpTo[at + 1] < area) {
            ++at;
        }
        const double across = (area - areaUpTo[at]) / (areaUpTo[at + 1] - areaUpTo[at]);
        const Site site = siteAt(pointNear(corners[at], glm::fract((sample + 0.5) * std::numbers::sqrt2), across));
        (occluders.buries(site) ? buried : exposed).push_back(site);
    }
    return exposed.empty() ? buried : exposed;
}

Site CornerSites::siteAt(const SurfacePoint& point) const {
    // On an edge, a ray could start behind the next face.
    constexpr double Inset = 4e-3;
    const glm::dvec3 barycentrics = glm::mix(point.barycentrics, glm::dvec3(1.0 / 3), Inset);
    const Index first = point.triangle * 3;
    const glm::dvec3 front =
        unitOr(m_normalsToWorld * m_placement.geometry->mesh().areaVector(point.triangle), normalAt(first));
    const glm::dvec3 faceNormal = m_showsBack[point.triangle] ? -front : front;
    const glm::dmat3 corners(positionAt(first), positionAt(first + 1), positionAt(first + 2));

    Site site{corners * barycentrics, faceNormal, glm::dvec3(0), glm::dvec3(0)};
    for (int corner = 0; corner < 3; ++corner) {
        glm::dvec3 normal = normalAt(first + corner);
        normal *= glm::dot(normal, faceNormal) < 0 ? -1 : 1;
        site.normal += normal * barycentrics[corner];
        // Hanika, "Hacking the Shadow Terminator": towards the tangent plane of each corner that it lies under.
        site.bulge -=
            normal * (barycentrics[corner] * std::min(glm::dot(site.position - corners[corner], normal), 0.0));
    }
    site.normal = unitOr(site.normal, faceNormal);
    return site;
}

} // namespace facetry
