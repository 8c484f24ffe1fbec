#pragma once

#include <QStringList>

#include <array>
#include <optional>
#include <span>
#include <vector>

namespace facetry {

/// What the columns of a point list mean.
struct PointColumns {
    using Triple = std::array<size_t, 3>;

    Triple position{0, 1, 2};
    std::optional<Triple> normal;
    std::optional<Triple> color;
    QStringList warnings;
};

/// Nothing unless the header names x, y and z.
std::optional<PointColumns> columnsNamed(const QStringList& header);

/// From the values of some rows, each as long as the first. A field that is no number is NaN.
/// The rows must start with three numbers, after any labels.
PointColumns columnsGuessed(std::span<const std::vector<double>> rows);

} // namespace facetry
