#include "scene/baking/occluders.h"

#include "scene/baking/outline_material.h"
#include "scene/material/texture_sampling.h"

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

} // namespace

Occluders::Occluders(const Scene& scene) : m_rays(bodiesOf(scene)) {}

float Occluders::openness(const Site& site, double distance, int count) const {
    const glm::dmat3 frame = turnedFrame(site.normal, site.turn);
    const glm::dvec3 origin = site.position + site.normal * m_rays.clearance();
    int open = 0;
    for (int ray = 0; ray < count; ++ray) {
        // Places that are even on a disc are cosine-weighted on the hemisphere over it.
        const glm::dvec2 place = onDisc(ray, count);
        open +=
            m_rays.blocks(origin, frame * glm::dvec3(place, std::sqrt(1 - glm::dot(place, place))), distance) ? 0 : 1;
    }
    return static_cast<float>(open) / static_cast<float>(count);
}

float Occluders::lightShare(const Site& site, const glm::dvec3& toLight, double distance) const {
    constexpr int Rays = 24;
    constexpr int RimRays = 5;
    constexpr double Spread = 0.03;
    const double facing = glm::dot(site.normal, toLight);
    const glm::dmat3 frame = turnedFrame(toLight, site.turn);
    // A painted normal can face a light that the surface itself turns its back to.
    const glm::dvec3 origin = site.position + (toLight + site.normal * (facing > 0 ? 1.0 : 0.0)) * m_rays.clearance();
    // At a grazing light, a wider cone would dip into the surface itself.
    const double spread = std::min(Spread, std::abs(facing) / 2);
    int open = 0;
    for (int cast = 1; cast <= Rays; ++cast) {
        open +=
            m_rays.blocks(origin, glm::normalize(frame * glm::dvec3(onDisc(Rays - cast, Rays) * spread, 1)), distance)
                ? 0
                : 1;
        if (cast == RimRays && (open == 0 || open == cast)) {
            return open == 0 ? 0 : 1;
        }
    }
    return static_cast<float>(open) / Rays;
}

} // namespace facetry
