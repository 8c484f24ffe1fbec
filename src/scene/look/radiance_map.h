#pragma once

#include "base/index.h"

#include <glm/glm.hpp>

#include <functional>

namespace facetry {

/// Linear light from every direction, as an equirectangular picture with +Y in its top row.
struct RadianceMap {
    int width = 0;
    int height = 0;
    std::vector<glm::vec3> texels;

    /// Twice as wide as high. `radiance` is called on several threads.
    static RadianceMap of(int width, const std::function<glm::vec3(const glm::vec3& direction)>& radiance);

    /// u = atan2(z, x) / 2 pi + 0.5, and v from 0 at the top.
    static glm::vec2 placeOf(const glm::vec3& direction);
    static glm::vec3 directionOf(const glm::vec2& place);

    glm::vec3 at(const glm::vec2& place) const;
    /// Averages when it shrinks, and interpolates when it grows.
    RadianceMap resized(int newWidth) const;
    /// What a texel has above `brightest` goes to those around it, so that a small sun keeps its power.
    void limitTo(float brightest);
    /// As a surface of that roughness reflects it, seen head on. At 1, that is the light that a matt surface gets.
    RadianceMap blurred(float roughness, int newWidth) const;
};

} // namespace facetry
