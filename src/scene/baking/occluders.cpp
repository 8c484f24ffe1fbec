#include "scene/baking/occluders.h"

#include "scene/baking/outline_material.h"
#include "scene/material/texture_sampling.h"

#include <QVarLengthArray>

#include <numbers>

namespace facetry {
namespace {

bool stopsNoLight(const Material& material) {
    return material.opacity < 0.5F || material.factors.transmission > 0.5F || isOutline(material);
}

RayScene::Body bodyOf(const Scene& scene, const Placement& placement) {
    const SceneMesh& entry = scene.meshes[placement.mesh];
    const bool solid = std::ranges::all_of(entry.materialSlots, [&](const Slot& slot) {
        const Material& material = scene.materials[slot.material];
        return material.alphaMode == AlphaMode::Opaque && !stopsNoLight(material);
    });
    const auto stops = [&scene, &entry](const SurfacePoint& place) {
        const Material& material = scene.materials[entry.materialOf(entry.mesh().partOfTriangle(place.triangle))];
        return !stopsNoLight(material) &&
               (material.alphaMode == AlphaMode::Opaque ||
                tintAt(material, entry.mesh(), place).a * material.opacity >= material.alphaCutoff);
    };
    return {placement.geometry, placement.world, solid ? decltype(RayScene::Body::stops)() : stops};
}

std::vector<RayScene::Body> bodiesOf(const Scene& scene) {
    std::vector<RayScene::Body> bodies;
    for (const Placement& placement : scene.placements()) {
        bodies.push_back(bodyOf(scene, placement));
    }
    return bodies;
}

/// One of `count` places on a golden spiral, which cover the unit disc evenly, from the middle outwards.
glm::dvec2 onDisc(int sample, int count) {
    static const std::array<glm::dvec2, Occluders::RaysAtACorner> spiral = [] {
        std::array<glm::dvec2, Occluders::RaysAtACorner> places{};
        for (size_t at = 0; at < places.size(); ++at) {
            const double angle = static_cast<double>(at) * 2 * std::numbers::pi * (2 - std::numbers::phi);
            places[at] = glm::dvec2(std::cos(angle), std::sin(angle)) * std::sqrt(static_cast<double>(at) + 0.5);
        }
        return places;
    }();
    return spiral.at(sample) / std::sqrt(count);
}

glm::dmat3 turnedFrame(const glm::dvec3& axis, double turn) {
    const double c = std::cos(turn);
    const double s = std::sin(turn);
    return frameAround(axis) * glm::dmat3(c, s, 0, -s, c, 0, 0, 0, 1);
}

/// Points that are even on a disc are cosine-weighted on the hemisphere over it, whose axis is Z.
glm::dvec3 onHemisphere(int sample, int count) {
    const glm::dvec2 point = onDisc(sample, count);
    return {point, std::sqrt(1 - glm::dot(point, point))};
}

glm::dvec3 towardsLight(const glm::dvec4& light, const Site& site) {
    return glm::dvec3(light) - site.position * light.w;
}

} // namespace

Occluders::Occluders(const Scene& scene) : m_rays(bodiesOf(scene)) {}

float Occluders::openness(std::span<const Site> sites, double distance, int count) const {
    const auto stride = static_cast<int>(sites.size());
    int open = 0;
    for (int first = 0; first < stride; ++first) {
        const Site& site = sites[first];
        const glm::dmat3 frame = turnedFrame(site.normal, site.turn);
        for (int ray = first; ray < count; ray += stride) {
            glm::dvec3 direction = frame * onHemisphere(ray, count);
            // A smooth normal sends some rays into their own face. They are mirrored out of it.
            direction -= site.faceNormal * (2 * std::min(glm::dot(direction, site.faceNormal), 0.0));
            open += m_rays.blocks(originOf(site), direction, distance) ? 0 : 1;
        }
    }
    return static_cast<float>(open) / static_cast<float>(count);
}

float Occluders::lightShare(std::span<const Site> sites, const glm::dvec4& light) const {
    constexpr int Rays = 24;
    constexpr double Spread = 0.03;
    // If this many agree, the rest would too.
    const int firstRays = sites.size() == 1 ? 5 : 8;
    // Shading already darkens a face that is turned from the light, so it must not shadow its neighbours' corners.
    QVarLengthArray<const Site*, 64> lit;
    for (const Site& site : sites) {
        if (glm::dot(site.faceNormal, towardsLight(light, site)) > 0) {
            lit.push_back(&site);
        }
    }
    int open = 0;
    for (int cast = 1; cast <= Rays; ++cast) {
        const double pick = glm::fract(cast * std::numbers::phi);
        const Site& site = lit.empty() ? sites[static_cast<size_t>(pick * static_cast<double>(sites.size()))]
                                       : *lit[static_cast<qsizetype>(pick * static_cast<double>(lit.size()))];
        const glm::dvec3 toLight = unitOr(towardsLight(light, site), site.faceNormal);
        const double distance =
            light.w > 0 ? glm::length(towardsLight(light, site)) : std::numeric_limits<double>::max();
        // At a grazing light, a wider cone would dip into the surface itself.
        const double spread = std::min(Spread, std::abs(glm::dot(site.faceNormal, toLight)) / 2);
        const glm::dvec3 direction =
            turnedFrame(toLight, site.turn) * glm::dvec3(onDisc(Rays - cast, Rays) * spread, 1);
        // A painted normal can face a light that is behind the surface, and a thin surface then lets it through.
        const bool inFront = std::max(glm::dot(site.normal, toLight), glm::dot(site.faceNormal, toLight)) > 0;
        const glm::dvec3 origin =
            (inFront ? originOf(site) + site.bulge : site.position) + toLight * m_rays.clearance();
        open += m_rays.blocks(origin, glm::normalize(direction), distance) ? 0 : 1;
        if (cast == firstRays && (open == 0 || open == cast)) {
            return open == 0 ? 0 : 1;
        }
    }
    return static_cast<float>(open) / Rays;
}

bool Occluders::buries(const Site& site) const {
    constexpr int Probes = 8;
    const glm::dmat3 frame = frameAround(site.faceNormal);
    int fronts = 0;
    for (int probe = 0; probe < Probes; ++probe) {
        const auto hit =
            m_rays.cast(originOf(site), frame * onHemisphere(probe, Probes), std::numeric_limits<double>::max());
        // Inside one part, some rays meet the fronts of others that overlap it.
        if (!hit || (!hit->fromBehind && ++fronts > Probes / 2)) {
            return false;
        }
    }
    return true;
}

} // namespace facetry
