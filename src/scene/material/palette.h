#pragma once

#include "scene/material/material.h"

namespace facetry {

/// Colours as swatches in a square image, whose side is a power of two.
struct Palette {
    std::vector<glm::vec4> colors; ///< sRGB with alpha. There is at least one.

    /// The middle of a swatch.
    glm::vec2 uvOf(size_t swatch) const;
    Texture texture(Index uvSet) const;
};

} // namespace facetry
