#include "io/import/linear_materials.h"

namespace facetry {

glm::vec3 srgbOfLinear(const glm::dvec3& linear) {
    const auto channel = [](double value) { return static_cast<float>(std::fmin(std::fmax(value, 0), 1)); };
    return glm::min(linearToSrgb(glm::vec3(channel(linear.r), channel(linear.g), channel(linear.b))), 1.0F);
}

float clampedTo(double value, const Range& range) {
    return static_cast<float>(std::fmin(std::fmax(value, range.min), range.max));
}

double largestOf(const glm::dvec3& color) {
    return std::max({color.r, color.g, color.b});
}

void setEmission(Material& material, const glm::dvec3& color, double weight) {
    const bool strong = weight * largestOf(color) > 1;
    const double strength = strong ? weight * std::max(largestOf(color), 1.0) : 1;
    material.emissive = srgbOfLinear(color * weight / strength);
    material.factors.emissiveStrength = clampedTo(strength, {1, 1e6});
}

void setPrincipledSpecular(Material& material, double specular) {
    material.factors.reflectance = clampedTo(2 * specular);
    material.factors.reflectanceColor = glm::vec3(clampedTo(2 * specular, {1, MostReflectanceColor}));
}

} // namespace facetry
