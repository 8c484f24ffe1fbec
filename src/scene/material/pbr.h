#pragma once

#include "geometry/math/color.h"

#include <algorithm>
#include <cmath>
#include <numbers>

/// Conversions between glTF's roughness and Blinn-Phong, by Walter's match of the two lobes:
/// gloss = 2 / alpha^2 - 2, where alpha is the roughness squared.
namespace facetry::pbr {

inline float glossOf(float roughness) {
    const float alpha = std::max(roughness * roughness, 0.01F);
    return std::clamp(2 / (alpha * alpha) - 2, 2.0F, 512.0F);
}

/// A smooth surface has a small bright highlight, a rough one a faint wide one, and metal a stronger one.
inline float specularOf(float roughness, float metalness) {
    const float smoothness = 1 - saturate(roughness);
    return glm::mix(0.02F + 0.6F * smoothness * std::sqrt(smoothness), 0.1F + 0.9F * smoothness, saturate(metalness));
}

/// A material with next to no highlight is rough, whatever its gloss.
inline float roughnessOf(float gloss, float specular) {
    return glm::mix(1.0F, std::pow(2 / (gloss + 2), 0.25F), saturate(specular / 0.15F));
}

/// How many times glTF's 4% a surface must reflect for the same peak. That of GGX is F0 / (4 alpha^2). Its skirt is
/// wider than Blinn-Phong's, so a somewhat lower peak looks most alike.
inline float reflectanceOf(float gloss, float specular) {
    constexpr float PeakShare = 0.85F;
    return std::min(PeakShare * 8 * specular / (gloss + 2), 1.0F) / 0.04F;
}

/// A gloss map's red stands for 2^(6 * red) + 2.
inline float glossOfMap(float red) {
    return std::exp2(6 * red) + 2;
}

inline float mapOfGloss(float gloss) {
    return std::log2(std::max(gloss - 2, 1.0F)) / 6;
}

/// The density of microfacets whose normals have that cosine to the surface's.
inline float ggx(float cosine, float alpha) {
    const float spread = cosine * cosine * (alpha * alpha - 1) + 1;
    return alpha * alpha / (std::numbers::pi_v<float> * spread * spread);
}

/// One of `count` microfacet normals round +Z, on a golden spiral, as dense as GGX has them.
inline glm::vec3 ggxSample(int sample, int count, float alpha) {
    const float share = (static_cast<float>(sample) + 0.5F) / static_cast<float>(count);
    const float cosine = std::sqrt((1 - share) / (1 + (alpha * alpha - 1) * share));
    const float angle = static_cast<float>(sample) * 2 * std::numbers::pi_v<float> * (2 - std::numbers::phi_v<float>);
    return {std::sqrt(1 - cosine * cosine) * glm::vec2(std::cos(angle), std::sin(angle)), cosine};
}

} // namespace facetry::pbr
