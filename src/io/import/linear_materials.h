#pragma once

#include "scene/look/look.h"
#include "scene/material/material.h"

namespace facetry {

// For files that give a material's values in linear light. Any value may be out of range, or not a number.

float clampedTo(double value, const Range& range = ranges::Fraction);
double largestOf(const glm::dvec3& color);
glm::vec3 srgbOfLinear(const glm::dvec3& linear);
/// What is brighter than white goes into the strength.
void setEmission(Material& material, const glm::dvec3& color, double weight);
/// The specular of Blender's Principled shader, where 0.5 is glTF's 1.
void setPrincipledSpecular(Material& material, double specular);

} // namespace facetry
