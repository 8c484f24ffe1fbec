#pragma once

#include <glm/glm.hpp>

#include <cmath>

namespace facetry {

inline float srgbToLinear(float value) {
    return value <= 0.04045F ? value / 12.92F : static_cast<float>(std::pow((value + 0.055) / 1.055, 2.4));
}

inline float linearToSrgb(float value) {
    return value <= 0.0031308F ? value * 12.92F : static_cast<float>(1.055 * std::pow(value, 1 / 2.4) - 0.055);
}

inline glm::vec3 srgbToLinear(const glm::vec3& color) {
    return {srgbToLinear(color.r), srgbToLinear(color.g), srgbToLinear(color.b)};
}

inline glm::vec3 linearToSrgb(const glm::vec3& color) {
    return {linearToSrgb(color.r), linearToSrgb(color.g), linearToSrgb(color.b)};
}

/// 0xRRGGBB as three fractions.
inline glm::vec3 rgb(unsigned hex) {
    return glm::vec3((hex >> 16U) & 255U, (hex >> 8U) & 255U, hex & 255U) / 255.0F;
}

/// Clamps to 0..1, and takes NaN to 0.
inline float saturate(float value) {
    return value > 0 ? glm::min(value, 1.0F) : 0.0F;
}

inline float luminance(const glm::vec3& color) {
    return glm::dot(color, glm::vec3(0.3F, 0.6F, 0.1F));
}

} // namespace facetry
