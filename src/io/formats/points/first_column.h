#pragma once

#include "io/formats/points/point_table.h"

namespace facetry {

/// The column of X in a list whose header does not name it: the first after any labels and the points' numbers.
/// Throws an Error if a column may be either.
size_t columnOfX(const PointTable& table);

/// Whether a column counts up by one.
bool countsRows(const PointTable& table, size_t column);

} // namespace facetry
