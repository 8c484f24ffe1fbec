#pragma once

#include "scene/material/material.h"

namespace facetry::test {

/// What a material is at a place of its images, with each factor and map multiplied. Colours are linear.
struct MaterialProbe {
    explicit MaterialProbe(const Material& material, const glm::vec2& place = glm::vec2(0.5F));

    glm::vec3 color;
    float alpha; ///< As it is drawn: 1 if opaque, and 0 or 1 if cut out.
    glm::vec3 emission;
    float metallic;
    float roughness;
    glm::vec3 normal;
};

} // namespace facetry::test
