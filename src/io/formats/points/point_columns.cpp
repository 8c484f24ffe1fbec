#include "io/formats/points/point_columns.h"

#include "base/text.h"

#include <QRegularExpression>
#include <glm/glm.hpp>

#include <algorithm>

namespace facetry {
namespace {

using PointRows = std::span<const std::vector<double>>;

PointColumns::Triple tripleFrom(size_t first) {
    return {first, first + 1, first + 2};
}

bool isInTriple(size_t column, const std::optional<PointColumns::Triple>& triple) {
    return triple && std::ranges::count(*triple, column) > 0;
}

/// Each of `patterns` must match a whole name.
std::optional<PointColumns::Triple> findColumns(const QStringList& names, const std::array<const char*, 3>& patterns) {
    PointColumns::Triple found{};
    for (size_t axis = 0; axis < 3; ++axis) {
        const qsizetype column = names.indexOf(QRegularExpression(patterns[axis]));
        if (column < 0) {
            return std::nullopt;
        }
        found[axis] = static_cast<size_t>(column);
    }
    return found;
}

void warnOfSkipped(PointColumns& columns, const QStringList& names) {
    QStringList skipped;
    for (size_t column = 0; std::cmp_less(column, names.size()); ++column) {
        const bool used = isInTriple(column, columns.position) || isInTriple(column, columns.normal) ||
                          isInTriple(column, columns.color);
        if (const QString& name = names[static_cast<qsizetype>(column)]; !used) {
            skipped << (name.isEmpty() ? QString::number(column + 1) : name);
        }
    }
    if (!skipped.isEmpty()) {
        columns.warnings << Text::tr("These columns were skipped: %1").arg(skipped.join(", "));
    }
}

template <typename Test> bool allTriples(PointRows rows, size_t first, const Test& test) {
    return std::ranges::all_of(rows, [&](const std::vector<double>& row) {
        return test(glm::dvec3(row[first], row[first + 1], row[first + 2]));
    });
}

bool countsRows(PointRows rows, size_t column) {
    const auto skips = [column](const std::vector<double>& row, const std::vector<double>& next) {
        return next[column] != row[column] + 1;
    };
    return rows.size() > 2 && rows[0][column] == std::floor(rows[0][column]) &&
           std::ranges::adjacent_find(rows, skips) == rows.end();
}

/// Higher for what is more surely a colour, and 0 for what is none.
int colorLikeness(PointRows rows, size_t first) {
    const auto within = [&](double most, bool whole) {
        return allTriples(rows, first, [&](const glm::dvec3& value) {
            return value == glm::clamp(value, 0.0, most) && (!whole || value == glm::floor(value));
        });
    };
    const std::array kinds{within(255, true), within(65535, true), within(1, false), within(256, false)};
    return static_cast<int>(kinds.end() - std::ranges::find(kinds, true));
}

} // namespace

std::optional<PointColumns> columnsNamed(const QStringList& header) {
    // As in "//X", "Normal X", "x [m]" or "Points:0".
    static const QRegularExpression decoration(R"(\(.*\)|\[.*\]|[^a-z0-9])");
    QStringList names;
    for (const QString& name : header) {
        names << name.toLower().remove(decoration);
    }
    const auto position = findColumns(names, {"(pos|position|point|p)?x|easting|east|points0",
                                              "(pos|position|point|p)?y|northing|north|points1",
                                              "(pos|position|point|p)?z|elevation|elev|height|points2"});
    if (!position) {
        return std::nullopt;
    }
    PointColumns columns{
        *position,
        findColumns(names, {"(n|norm|normal)x|normals0", "(n|norm|normal)y|normals1", "(n|norm|normal)z|normals2"}),
        findColumns(names, {"(colou?r|diffuse)?(r|rf|red)", "(colou?r|diffuse)?(g|gf|green)",
                            "(colou?r|diffuse)?(b|bf|blue)"})};
    warnOfSkipped(columns, header);
    return columns;
}

PointColumns columnsGuessed(PointRows rows) {
    const size_t width = rows[0].size();
    size_t first = 0;
    while (first + 3 < width && std::isnan(rows[0][first])) {
        ++first;
    }
    const auto numbers = std::ranges::count_if(rows[0], [](double value) { return !std::isnan(value); });
    first += static_cast<size_t>(numbers % 3 == 1 && first + 3 < width && countsRows(rows, first));
    PointColumns columns{tripleFrom(first)};
    const auto isUnit = [](const glm::dvec3& value) { return std::abs(glm::length(value) - 1) < 0.02; };
    // From the end, since an intensity or a colour before it can complete a unit vector by chance.
    for (size_t end = width; end >= first + 6 && !columns.normal; --end) {
        if (allTriples(rows, end - 3, isUnit)) {
            columns.normal = tripleFrom(end - 3);
        }
    }
    int best = 1;
    for (size_t start = first + 3; start + 3 <= width; ++start) {
        const bool free = !isInTriple(start, columns.normal) && !isInTriple(start + 2, columns.normal);
        const bool endsInAlpha =
            columns.color && allTriples(rows, start, [](const glm::dvec3& value) { return value.z == 255; });
        // Of equals the later wins: PTS has an intensity before the colour.
        if (const int likeness = free && !endsInAlpha ? colorLikeness(rows, start) : 0; likeness >= best) {
            best = likeness;
            columns.color = tripleFrom(start);
        }
    }
    warnOfSkipped(columns, QStringList(static_cast<qsizetype>(width)));
    if (!columns.warnings.isEmpty() && columns.color) {
        columns.warnings << Text::tr("No header names the columns, so %1 to %2 were taken as the colour.")
                                .arg(columns.color->front() + 1)
                                .arg(columns.color->back() + 1);
    }
    return columns;
}

} // namespace facetry
