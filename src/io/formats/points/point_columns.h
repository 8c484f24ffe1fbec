#pragma once

#include "io/formats/points/point_table.h"

#include <array>
#include <optional>

namespace facetry {

/// What the columns of a point list mean.
struct PointColumns {
    using Triple = std::array<size_t, 3>;

    Triple position{0, 1, 2};
    std::optional<Triple> normal;
    std::optional<Triple> color;
    QStringList warnings;

    /// The columns of all three.
    std::vector<size_t> used() const;
};

/// From the header, or else from the values of all rows. Throws an Error that names both readings if two remain.
PointColumns columnsOf(const PointTable& table);

} // namespace facetry
