#include "scene/look/light.h"

#include "base/text.h"
#include "geometry/math/color.h"
#include "geometry/math/transform.h"

namespace facetry {

Light Light::transformed(const glm::dmat4& matrix) const {
    Light result = *this;
    result.direction = matrix * glm::dvec4(direction, 0);
    result.position = matrix * glm::dvec4(position, 1);
    return result;
}

std::optional<Light> offeredLight(Light light, const glm::dvec3& power) {
    const double peak = std::max({power.r, power.g, power.b});
    const bool inRange =
        std::isfinite(power.r + power.g + power.b) && glm::length(light.position) < std::numeric_limits<float>::max();
    if (!inRange || peak < std::numeric_limits<float>::min()) {
        return std::nullopt;
    }
    light.direction = unitOr(light.direction, {0, -1, 0});
    light.color = glm::max(power / peak, 0.0);
    // Watts and candelas assume a fall-off that these lights do not have.
    light.intensity = static_cast<float>(std::min(peak, 1.0));
    return light;
}

QString lightTitle(const std::vector<Light>& lights, size_t index) {
    return lights[index].name.isEmpty() ? Text::tr("Light %1").arg(index + 1) : lights[index].name;
}

std::vector<Light> lightsInWorld(const Lighting& lighting, const Camera& camera) {
    std::vector<Light> lights;
    for (const Light& light : lighting.lights) {
        if (light.enabled) {
            lights.push_back(light.followCamera ? light.transformed(camera.viewToWorld()) : light);
        }
    }
    return lights;
}

Lighting makeRig(Rig rig, const glm::dvec3& up) {
    const auto onCamera = [](const QString& name, const glm::dvec3& direction, unsigned color, float intensity) {
        return Light{name, LightType::Directional, direction, {0, 0, 0}, rgb(color), intensity, true, true};
    };
    const auto inWorld = [&](const QString& name, const glm::dvec3& yUp, unsigned color, float intensity) {
        const glm::dvec3 direction = up.z > 0 ? toZUp(yUp) : yUp;
        return Light{name, LightType::Directional, direction, {0, 0, 0}, rgb(color), intensity, true, false};
    };
    switch (rig) {
    case Rig::Sun:
        return {rgb(0xb8d0ff),
                0.2F,
                {inWorld(Text::tr("Sun"), {0.6, -0.7, -0.5}, 0xffedc8, 1.05F),
                 inWorld(Text::tr("Sky"), {-0.4, -1, 0.3}, 0x9cc0ff, 0.25F)}};
    case Rig::Rim:
        return {rgb(0xffffff),
                0.03F,
                {onCamera(Text::tr("Left rim"), {0.8, -0.3, 0.6}, 0xffe2c0, 1.3F),
                 onCamera(Text::tr("Right rim"), {-0.8, -0.2, 0.6}, 0xc0dcff, 1.3F),
                 onCamera(Text::tr("Fill"), {0, -0.3, -1}, 0xffffff, 0.1F)}};
    case Rig::NeonNight:
        return {rgb(0x6050d0),
                0.15F,
                {onCamera(Text::tr("Magenta"), {0.9, -0.3, -0.3}, 0xff40c8, 1.0F),
                 onCamera(Text::tr("Cyan"), {-0.9, -0.3, -0.1}, 0x30dcff, 0.9F)}};
    case Rig::Studio: break;
    }
    return {rgb(0xffffff),
            0.1F,
            {onCamera(Text::tr("Key"), {0.6, -0.6, -0.6}, 0xfff8ee, 0.92F),
             onCamera(Text::tr("Fill"), {-0.8, 0.2, -0.5}, 0xd4e2ff, 0.28F),
             onCamera(Text::tr("Back"), {-0.6, -0.5, 0.7}, 0xffffff, 0.3F)}};
}

} // namespace facetry
