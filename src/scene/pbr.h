#pragma once

#include "geometry/color.h"

#include <algorithm>
#include <cmath>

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

/// A gloss map's red stands for 2^(6 * red) + 2.
inline float glossOfMap(float red) {
    return std::exp2(6 * red) + 2;
}

inline float mapOfGloss(float gloss) {
    return std::log2(std::max(gloss - 2, 1.0F)) / 6;
}

} // namespace facetry::pbr
