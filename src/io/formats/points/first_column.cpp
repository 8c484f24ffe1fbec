#include "io/formats/points/first_column.h"

#include "base/text.h"

#include <algorithm>

namespace facetry {
namespace {

/// Of the rows that reach the column.
struct ColumnTraits {
    std::vector<double> numbers;
    size_t texts = 0;
    bool fractional = false; ///< Some number is written with a decimal mark.

    ColumnTraits(const PointTable& table, size_t column) {
        for (size_t row = 0; row < table.size(); ++row) {
            if (column >= table.values(row).size()) {
                continue;
            }
            if (const double value = table.values(row)[column]; std::isnan(value)) {
                ++texts;
            } else {
                numbers.push_back(value);
                fractional = fractional || !table.isWhole(row, column);
            }
        }
    }

    bool isText() const { return texts >= numbers.size(); }
    bool liesWithin(double least, double most) const {
        return std::ranges::all_of(numbers, [&](double value) { return value >= least && value <= most; });
    }
    bool rises() const { return std::ranges::is_sorted(numbers); }
    bool isWhole() const {
        return std::ranges::all_of(numbers, [](double value) { return value == std::floor(value); });
    }
    bool isDistinct() const {
        std::vector<double> sorted = numbers;
        std::ranges::sort(sorted);
        return std::ranges::adjacent_find(sorted) == sorted.end();
    }
};

/// `after` are the three columns that follow `own`, and `spare` says that one column is too many for triples.
bool numbersPoints(const PointTable& table, size_t column, const ColumnTraits& own, std::span<const ColumnTraits> after,
                   bool spare) {
    const bool exact = std::ranges::all_of(after, &ColumnTraits::fractional);
    if ((spare || exact) && countsRows(table, column)) {
        return true;
    }
    // Some programs write 101.0 for a number, but then so does a grid for its X.
    if ((own.fractional && !own.isDistinct()) || !own.liesWithin(0, HUGE_VAL)) {
        return false;
    }
    if (exact && own.isDistinct()) {
        return true;
    }
    const bool telling = after[0].fractional || after[1].fractional || (own.rises() && table.size() > 2);
    if (exact || (spare && telling && own.isDistinct())) {
        table.fail(0, Text::tr("column %1 may be X or the number of the point. Name the columns in a first line, "
                               "such as x,y,z or id,x,y,z.")
                          .arg(column + 1));
    }
    return false;
}

} // namespace

bool countsRows(const PointTable& table, size_t column) {
    for (size_t row = 0; row < table.size(); ++row) {
        if (column >= table.values(row).size() ||
            table.values(row)[column] != std::floor(table.values(0)[column]) + static_cast<double>(row)) {
            return false;
        }
    }
    return table.size() > 2;
}

size_t columnOfX(const PointTable& table) {
    size_t first = 0;
    std::vector<ColumnTraits> columns;
    for (; first + 3 < table.width(); ++first) {
        if (ColumnTraits own(table, first); !own.isText()) {
            columns.push_back(std::move(own));
            break;
        }
    }
    if (columns.empty() || !columns[0].isWhole()) {
        return first;
    }
    // Nothing beyond an intensity, a colour and a normal bears on it.
    for (size_t column = first + 1; column < std::min(table.width(), first + 11) && !columns.back().isText();
         ++column) {
        columns.emplace_back(table, column);
    }
    std::erase_if(columns, std::mem_fn(&ColumnTraits::isText));
    if (columns.size() < 4) {
        return first;
    }
    const auto isFraction = [](const ColumnTraits& column) { return column.liesWithin(-1, 1); };
    // A position is followed by a normal or a colour.
    if (columns.size() % 3 == 0 && std::ranges::all_of(std::span(columns).subspan(3, 3), isFraction)) {
        return first;
    }
    return first +
           (numbersPoints(table, first, columns[0], std::span(columns).subspan(1, 3), columns.size() % 3 == 1) ? 1 : 0);
}

} // namespace facetry
