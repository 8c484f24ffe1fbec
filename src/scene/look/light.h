#pragma once

#include "scene/look/camera.h"

#include <QString>

#include <optional>
#include <vector>

namespace facetry {

enum class LightType { Directional, Point };

struct Light {
    QString name;
    LightType type = LightType::Directional;
    glm::dvec3 direction{-1, -1, -1}; ///< The way the light travels.
    glm::dvec3 position{0};
    glm::vec3 color{1};
    float intensity = 1;
    bool enabled = true;
    bool followCamera = false; ///< Direction and position are then in view space: X right, Y up, Z backward.

    bool operator==(const Light&) const = default;

    /// The same light, seen through `matrix`.
    Light transformed(const glm::dmat4& matrix) const;
};

/// A file's light, with the colour and intensity that suit its `power`. Nothing if it is dark or out of range.
std::optional<Light> offeredLight(Light light, const glm::dvec3& power);

/// The light's name, or its number if it has none.
QString lightTitle(const std::vector<Light>& lights, size_t index);

struct Lighting {
    glm::vec3 ambientColor{1};
    float ambientIntensity = 0.1F;
    std::vector<Light> lights;

    bool operator==(const Lighting&) const = default;
};

/// Those that are on, with the ones that follow the camera put where it has them.
std::vector<Light> lightsInWorld(const Lighting& lighting, const Camera& camera);

enum class Rig { Studio, Sun, Rim, NeonNight };

/// `up` orients the rigs that stand in the world and do not follow the camera.
Lighting makeRig(Rig rig, const glm::dvec3& up = {0, 1, 0});

} // namespace facetry
