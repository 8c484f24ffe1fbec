#pragma once

#include "scene/baking/mesh_colors.h"

namespace facetry {

/// The triangles of one part of a mesh.
struct ColoredPart {
    const MeshColors* colors;
    Part part;
};

/// An image of the whole colours of some parts, and where their corners lie in it.
struct ColorTexture {
    Texture texture;
    std::vector<glm::vec2> uvs; ///< Part after part.
};

/// For parts whose triangles are all flat.
ColorTexture bakePalette(std::span<const ColoredPart> parts, const Share& share);

/// Throws a UsageError if they do not fit an image of that side, or by default of any side within the limit.
ColorTexture bakeAtlas(std::span<const ColoredPart> parts, std::optional<int> side, const Share& share);

} // namespace facetry
