#include "scene/look/environment.h"

#include <glm/gtc/noise.hpp>

namespace facetry {
namespace {

/// 1 inside a rectangle of that half size, one unit away in the direction `towards`, with a soft rim.
float softbox(const glm::vec3& direction, const glm::vec3& towards, const glm::vec2& halfSize) {
    const glm::vec3 forward = glm::normalize(towards);
    const float ahead = glm::dot(direction, forward);
    if (ahead < 0.3F) {
        return 0;
    }
    const glm::vec3 right = glm::normalize(glm::cross(forward, {0, 1, 0}));
    const glm::vec2 place =
        glm::abs(glm::vec2(glm::dot(direction, right), glm::dot(direction, glm::cross(right, forward)))) / ahead /
        halfSize;
    const glm::vec2 inside = 1.0F - glm::smoothstep(0.85F, 1.05F, place);
    return inside.x * inside.y * (1 - 0.2F * glm::dot(place, place));
}

glm::vec3 studioLight(const glm::vec3& direction) {
    const float wall = glm::mix(0.07F, 0.2F, glm::smoothstep(-0.5F, 0.35F, direction.y));
    return wall * glm::vec3(0.96F, 0.98F, 1.06F) +
           softbox(direction, {-0.5F, 0.55F, 0.8F}, {0.36F, 0.28F}) * glm::vec3(3.6F, 3.45F, 3.2F) +
           softbox(direction, {1, 0.15F, 0.25F}, {0.16F, 0.55F}) * glm::vec3(1.6F, 1.8F, 2.1F) +
           softbox(direction, {0.1F, 0.75F, -0.7F}, {0.6F, 0.16F}) * glm::vec3(2.6F) +
           softbox(direction, {-1, 0.1F, -0.4F}, {0.12F, 0.45F}) * glm::vec3(1.4F);
}

struct Sky {
    glm::vec3 zenith;
    glm::vec3 horizon;
    glm::vec3 ground;
    glm::vec3 cloud;
    glm::vec3 glow; ///< Round the sun.
    glm::vec3 sun;
    glm::vec3 towardsSun;

    glm::vec3 operator()(const glm::vec3& direction) const {
        const float away = 1 - glm::dot(direction, glm::normalize(towardsSun));
        const glm::vec3 haze = horizon + glow * std::exp(-3 * away);
        if (direction.y < 0) {
            return glm::mix(ground, haze, std::exp(14 * direction.y));
        }
        const glm::vec2 overhead = glm::vec2(direction.x, direction.z) / (direction.y + 0.18F);
        const float billows = glm::simplex(overhead * 0.55F) + 0.45F * glm::simplex(overhead * 1.5F) +
                              0.2F * glm::simplex(overhead * 4.0F);
        const float cover = glm::smoothstep(0.2F, 1.0F, billows) * glm::smoothstep(0.02F, 0.2F, direction.y);
        const glm::vec3 clear = glm::mix(zenith, haze, std::exp(-4.5F * direction.y));
        return glm::mix(clear, cloud + glow * std::exp(-2 * away), cover) +
               sun * (std::exp(-900 * away) + 0.03F * std::exp(-40 * away));
    }
};

constexpr Sky Daylight{{0.1F, 0.22F, 0.55F}, {0.45F, 0.53F, 0.62F}, {0.11F, 0.12F, 0.08F}, {0.7F, 0.7F, 0.72F},
                       {0.2F, 0.18F, 0.12F}, {40, 37, 31},          {-0.5F, 0.75F, 0.55F}};
constexpr Sky Sunset{{0.06F, 0.09F, 0.24F}, {0.36F, 0.2F, 0.24F}, {0.06F, 0.045F, 0.045F}, {0.3F, 0.15F, 0.19F},
                     {1.1F, 0.45F, 0.08F},  {50, 24, 7},          {-0.75F, 0.16F, 0.6F}};

} // namespace

EnvironmentPtr builtInEnvironment(const QString& name) {
    static const std::vector<EnvironmentPtr> all = [] {
        // In the order of their names.
        const std::array<std::function<glm::vec3(const glm::vec3&)>, BuiltInEnvironments.size()> lights{
            studioLight, Daylight, Sunset};
        std::vector<EnvironmentPtr> made;
        made.reserve(lights.size());
        for (const auto& light : lights) {
            made.push_back(std::make_shared<const Environment>(BuiltInEnvironments.at(made.size()), QByteArray(),
                                                               [light] { return RadianceMap::of(1024, light); }));
        }
        return made;
    }();
    const auto found = std::ranges::find(all, name, &Environment::name);
    return found != all.end() ? *found : nullptr;
}

} // namespace facetry
