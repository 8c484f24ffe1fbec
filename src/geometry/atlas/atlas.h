#pragma once

#include "geometry/atlas/planar_charts.h"

#include <functional>
#include <optional>

namespace facetry {

/// New UVs for some triangles, in a square image, with one scale for all and no overlap.
struct Atlas {
    /// The texels that belong to one chart, its padding included. A cell starts and ends at multiples of `grid`, so
    /// the mipmaps down to that size mix no two charts.
    struct Cell {
        glm::ivec2 corner;
        glm::ivec2 size;
        std::vector<Index> triangles;
    };

    int side = 0;
    int grid = 1;
    std::vector<Cell> cells;
    std::vector<std::array<glm::vec2, 3>> uvs; ///< By triangle.
};

/// Nothing if there are more charts than an image of that side has room for.
std::optional<Atlas> makeAtlas(std::span<const AtlasTriangle> triangles, int side);

/// A texel, and the place on a triangle that it shows.
struct AtlasTexel {
    glm::ivec2 texel;
    Index triangle;
    glm::dvec3 barycentrics;
};

/// Calls `shade` for each texel of the cell that a triangle covers or nearly covers. Then calls `copy(to, from)` for
/// each other one, outwards, so that the padding carries the chart's rim.
void fillCell(const Atlas& atlas, const Atlas::Cell& cell, const std::function<void(const AtlasTexel&)>& shade,
              const std::function<void(const glm::ivec2& to, const glm::ivec2& from)>& copy);

} // namespace facetry
