#pragma once

#include "scene/baking/occluders.h"

namespace facetry {

/// How much of each light gets past what is in its way.
struct Exposure {
    std::array<float, limits::Lights> lights = allLights();
    float ambient = 1;

    bool operator==(const Exposure&) const = default;

    static constexpr std::array<float, limits::Lights> allLights() {
        std::array<float, limits::Lights> all{};
        all.fill(1);
        return all;
    }
};

/// What a place on a surface is like. Colours are linear, and the rest is in the world.
struct LitPlace {
    glm::vec3 albedo;
    glm::vec3 emissive;
    float occlusionMap = 1;
    glm::dvec3 position;
    glm::dvec3 normal;
};

/// The lights of a look, as the shaders have them, less all that moves with the eye. Lights that follow the camera,
/// and a matcap, stand where the look's camera has them. The project must outlive it.
class LookLight {
public:
    explicit LookLight(const Project& project);

    /// The mode that lights a material: its own or the look's, or Lambert if that has no light.
    static Mode modeOf(const Look& look, const Material& material);

    /// Whether exposureAt() needs occluders. Otherwise everything is wholly exposed.
    bool castsRays() const { return m_look.shadows || m_look.occlusion > 0; }
    Exposure exposureAt(std::span<const Site> sites, const Occluders& occluders, int occlusionRays) const;
    /// Whether a mode gives the same light wherever the normal is the same.
    bool dependsOnlyOnNormal(Mode mode) const;
    /// The linear colour that an unlit material needs to look the same.
    glm::vec3 shade(Mode mode, const LitPlace& place, const Exposure& exposure) const;

private:
    static glm::dvec3 towards(const Light& light, const glm::dvec3& position);
    bool isGamma(Mode mode) const { return m_look.colorSpace == ColorSpace::Gamma && mode != Mode::Pbr; }
    /// What the shader works on: linear light, or in the gamma colour space sRGB.
    glm::vec3 litValueOf(Mode mode, const glm::vec3& srgb) const { return isGamma(mode) ? srgb : srgbToLinear(srgb); }
    glm::vec3 directLight(Mode mode, const LitPlace& place, const Exposure& exposure) const;
    glm::vec3 bandedLight(const LitPlace& place, const Exposure& exposure) const;
    glm::vec3 matcapLight(const LitPlace& place, const Exposure& exposure) const;
    glm::vec3 environmentLight(const glm::dvec3& normal) const;

    const Look& m_look;
    Camera m_camera;
    std::vector<Light> m_lights; ///< Those that are on, in the world.
    glm::dmat3 m_toEnvironment;
    Texture m_matcap;
};

} // namespace facetry
