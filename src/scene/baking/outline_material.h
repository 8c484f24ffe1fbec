#pragma once

#include "scene/material/material.h"

namespace facetry {

// An outline is known by the name of its material, which survives every format and a trip through Blender.

inline Material outlineMaterial(const glm::vec3& color) {
    Material material = unlitMaterial({.name = "Facetry_Outline", .doubleSided = false});
    material.color = color;
    return material;
}

inline bool isOutline(const Material& material) {
    return material.name.startsWith(QLatin1String("Facetry_Outline"));
}

} // namespace facetry
