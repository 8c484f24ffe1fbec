#pragma once

#include "base/index.h"

#include <algorithm>
#include <glm/glm.hpp>
#include <span>
#include <vector>

namespace facetry {

// Colours here are sRGB with alpha, from 0 to 1.

struct WeightedColor {
    glm::vec4 color;
    double weight;
};

/// From 0 to about 1. It is the greatest difference of a channel, which is near enough to what the eye sees.
inline float contrastOf(const glm::vec4& one, const glm::vec4& other) {
    const glm::vec4 apart = glm::abs(one - other);
    return std::max({apart.r, apart.g, apart.b, apart.a});
}

/// At most `most` colours that stand for the samples, by Lloyd's k-means. A rare colour that is unlike the others,
/// such as that of an eye, gets one of them. None is added for a contrast under `negligible`.
std::vector<glm::vec4> clusterColors(std::span<const WeightedColor> samples, size_t most, float negligible);

Index nearestColor(std::span<const glm::vec4> colors, const glm::vec4& color);

} // namespace facetry
