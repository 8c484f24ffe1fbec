#include "scene/baking/look_light.h"

#include "scene/material/texture_sampling.h"
#include "scene/model/measure.h"

namespace facetry {
namespace {

/// Khronos's PBR Neutral, as in color.glsl.
glm::vec3 neutralTones(glm::vec3 color) {
    constexpr float Knee = 0.76F;
    const float least = std::min({color.r, color.g, color.b});
    color -= least < 0.08F ? least - 6.25F * least * least : 0.04F;
    const float peak = std::max({color.r, color.g, color.b, Knee});
    const float eased = 1 - (1 - Knee) * (1 - Knee) / (peak + 1 - 2 * Knee);
    return glm::mix(glm::vec3(eased), color * eased / peak, 1 / (0.15F * (peak - eased) + 1));
}

float facingOf(const glm::dvec3& normal, const glm::dvec3& toLight) {
    return static_cast<float>(std::max(glm::dot(normal, toLight), 0.0));
}

/// Occlusion also dims direct light a little, as in lighting.glsl.
float directShare(const Exposure& exposure) {
    return glm::mix(1.0F, exposure.ambient, 0.6F);
}

} // namespace

LookLight::LookLight(const Project& project)
    : m_look(project.look), m_camera(resolveCamera(project, DefaultAspect)),
      m_lights(lightsInWorld(m_look.lighting, m_camera)),
      m_toEnvironment(m_look.toEnvironment()), m_matcap{m_look.matcap.image(), {Wrap::Clamp, Wrap::Clamp}} {
    m_lights.resize(std::min<size_t>(m_lights.size(), limits::Lights));
}

Mode LookLight::modeOf(const Look& look, const Material& material) {
    return modeInfo(look.modeOf(material)).model.lit ? look.modeOf(material) : Mode::Lambert;
}

glm::dvec3 LookLight::towards(const Light& light, const glm::dvec3& position) {
    return unitOr(light.type == LightType::Point ? light.position - position : -light.direction);
}

Exposure LookLight::exposureAt(std::span<const Site> sites, const Occluders& occluders, int occlusionRays) const {
    // The view's own occlusion reaches as far, and is about this much darker than the share of open rays.
    constexpr double OcclusionReach = 0.07;
    constexpr float OcclusionPower = 1.3F;
    Exposure exposure;
    for (size_t at = 0; m_look.shadows && at < m_lights.size(); ++at) {
        const Light& light = m_lights[at];
        exposure.lights[at] = occluders.lightShare(
            sites, light.type == LightType::Point ? glm::dvec4(light.position, 1) : glm::dvec4(-light.direction, 0));
    }
    if (m_look.occlusion > 0) {
        const float open =
            occluders.openness(sites, OcclusionReach * occluders.rays().bounds().diagonal(), occlusionRays);
        exposure.ambient = glm::mix(1.0F, std::pow(open, OcclusionPower), m_look.occlusion);
    }
    return exposure;
}

bool LookLight::dependsOnlyOnNormal(Mode mode) const {
    return !castsRays() && mode != Mode::Matcap && std::ranges::count(m_lights, LightType::Point, &Light::type) == 0;
}

glm::vec3 LookLight::directLight(Mode mode, const LitPlace& place, const Exposure& exposure) const {
    glm::vec3 sum(0);
    for (size_t at = 0; at < m_lights.size(); ++at) {
        const Light& light = m_lights[at];
        sum += litValueOf(mode, light.color) * light.intensity * exposure.lights[at] *
               facingOf(place.normal, towards(light, place.position));
    }
    return sum;
}

glm::vec3 LookLight::bandedLight(const LitPlace& place, const Exposure& exposure) const {
    // In place of the shader's ramp of one pixel.
    constexpr float Ramp = 0.02F;
    float total = 0;
    float brightest = 1e-9F;
    glm::vec4 strongest(0); // Its hue, and what it gives.
    for (size_t at = 0; at < m_lights.size(); ++at) {
        const glm::vec3 color = litValueOf(Mode::Toon, m_lights[at].color) * m_lights[at].intensity;
        const float given =
            luminance(color) * exposure.lights[at] * facingOf(place.normal, towards(m_lights[at], place.position));
        total += given;
        brightest = std::max(brightest, luminance(color));
        strongest = given > strongest.w ? glm::vec4(color / luminance(color), given) : strongest;
    }
    const auto steps = static_cast<float>(m_look.toon.bands - 1);
    float banded = 0;
    for (int band = 0; band < m_look.toon.bands - 1; ++band) {
        const float edge = glm::mix(0.22F, 1.0F, static_cast<float>(band) / steps);
        banded += saturate((total / brightest - edge) / Ramp + 0.5F) / steps;
    }
    return glm::mix(glm::vec3(0.1F), glm::vec3(strongest), banded) * brightest;
}

glm::vec3 LookLight::matcapLight(const LitPlace& place, const Exposure& exposure) const {
    const glm::dvec3 toEye = m_camera.orthographic ? m_camera.axes()[2] : unitOr(m_camera.position - place.position);
    const glm::dvec3 right = unitOr(glm::cross(m_camera.axes()[1], toEye));
    const glm::vec2 onBall(glm::dot(place.normal, right), -glm::dot(place.normal, glm::cross(toEye, right)));
    float lamps = 1e-9F;
    float lost = 0;
    for (size_t at = 0; at < m_lights.size(); ++at) {
        const float power = luminance(litValueOf(Mode::Matcap, m_lights[at].color)) * m_lights[at].intensity;
        lamps = std::max(lamps, power);
        lost += power * facingOf(place.normal, towards(m_lights[at], place.position)) * (1 - exposure.lights[at]);
    }
    return litValueOf(Mode::Matcap, sampleTexture(m_matcap, onBall * 0.495F + 0.5F)) *
           (1 - 0.72F * std::min(lost / lamps, 1.0F)) * glm::mix(1.0F, exposure.ambient, 0.85F);
}

glm::vec3 LookLight::environmentLight(const glm::dvec3& normal) const {
    const EnvironmentPtr& map = m_look.environment.map;
    return map && map->resolved() ? map->filtered().layers.back().at(RadianceMap::placeOf(m_toEnvironment * normal)) *
                                        m_look.environment.intensity
                                  : glm::vec3(0);
}

glm::vec3 LookLight::shade(Mode mode, const LitPlace& place, const Exposure& exposure) const {
    const auto fromLinear = [&](const glm::vec3& color) { return isGamma(mode) ? linearToSrgb(color) : color; };
    const glm::vec3 albedo = fromLinear(place.albedo);
    const glm::vec3 ambient =
        litValueOf(mode, m_look.lighting.ambientColor) * m_look.lighting.ambientIntensity * exposure.ambient;
    glm::vec3 lit = fromLinear(place.emissive);
    if (mode == Mode::Matcap) {
        lit = matcapLight(place, exposure) * (m_look.matcap.colors ? albedo : glm::vec3(1));
    } else if (mode == Mode::Pbr) {
        // Metal counts as paint, since it would be black without its highlights.
        constexpr float Reflected = 0.04F;
        const glm::vec3 around = environmentLight(place.normal) * exposure.ambient * place.occlusionMap;
        const glm::vec3 direct = directLight(mode, place, exposure) * directShare(exposure);
        lit += albedo * (1 - Reflected) * (ambient * place.occlusionMap + around + direct) +
               Reflected * (around + direct / 4.0F);
    } else {
        const glm::vec3 direct = mode == Mode::Toon ? bandedLight(place, exposure) : directLight(mode, place, exposure);
        lit += albedo * (ambient + direct * directShare(exposure));
    }
    lit *= m_look.exposure;
    lit = m_look.toneMapping == ToneMapping::Neutral ? neutralTones(lit) : lit;
    lit = {saturate(lit.r), saturate(lit.g), saturate(lit.b)};
    return isGamma(mode) ? glm::min(srgbToLinear(lit), 1.0F) : lit;
}

} // namespace facetry
