#pragma once

#include "base/index.h"

#include <glm/glm.hpp>

#include <cstdint>

namespace facetry {

/// Polygons as a file lists them.
struct Outlines {
    std::vector<Index> corners;   ///< The position of each.
    std::vector<Index> starts{0}; ///< One for each polygon, and the end.

    Index polygonCount() const { return countOf(starts) - 1; }
    Index cornerAfter(Index polygon, Index corner) const {
        return corner + 1 < starts[polygon + 1] ? corner + 1 : starts[polygon];
    }
};

/// When two corners at one position are smoothed together. Group 0 is always flat.
enum class Sharing { SameGroup, AnyBit };

/// A normal for each corner, from the polygons that its group shares the position with, weighted by corner angle.
std::vector<glm::vec3> normalsOfGroups(std::span<const glm::dvec3> positions, const Outlines& outlines,
                                       std::span<const std::uint32_t> groupOfCorner, Sharing sharing);

} // namespace facetry
