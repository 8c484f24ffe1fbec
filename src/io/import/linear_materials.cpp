#include "io/import/linear_materials.h"

namespace facetry {

glm::vec3 srgbOfLinear(const glm::dvec3& linear) {
    return glm::min(linearToSrgb(glm::vec3(clampedTo(linear.r), clampedTo(linear.g), clampedTo(linear.b))), 1.0F);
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
