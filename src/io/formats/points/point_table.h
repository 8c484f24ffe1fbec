#pragma once

#include "base/progress.h"
#include "io/formats/points/field_splitter.h"
#include "io/formats/points/written_number.h"

#include <QStringList>

#include <span>

namespace facetry {

/// The rows of a point list as numbers, and the lines above them. It points into the text.
class PointTable {
public:
    /// Throws an Error if no line holds a point.
    PointTable(std::string_view text, const Progress& progress);

    Separator separator() const { return m_separator; }
    const std::vector<std::string_view>& titles() const { return m_titles; }
    /// The sum of the counts that stand alone on a line, as PTS has before each scan.
    double announced() const { return m_announced; }

    size_t size() const { return m_lines.size(); }
    /// How many fields most rows have at least.
    size_t width() const { return m_width; }
    std::span<const double> values(size_t row) const {
        return std::span(m_values).subspan(m_starts[row], m_starts[row + 1] - m_starts[row]);
    }
    bool isWhole(size_t row, size_t column) const { return m_spellings[m_starts[row] + column] == Spelling::Whole; }
    std::vector<std::string_view> fields(size_t row) const { return FieldSplitter(m_separator).split(m_lines[row]); }

    /// Decides whether the marks in these columns part thousands, or throws an Error that names both readings.
    void settleThousands(std::span<const size_t> columns);

    // These throw an Error that names the line.
    double number(size_t row, size_t column) const;
    [[noreturn]] void fail(size_t row, const QString& cause) const;

private:
    void addRow(std::string_view line, std::span<const std::string_view> fields);
    void takeTitles();
    size_t numberCount(size_t row) const;
    bool uses(Spelling spelling, std::span<const size_t> columns) const;
    bool hasSmallWholeNumber(size_t column) const;

    std::string_view m_text;
    Separator m_separator;
    std::vector<std::string_view> m_titles;
    double m_announced = 0;
    size_t m_width = 0;
    std::vector<std::string_view> m_lines;
    std::vector<size_t> m_starts{0}; ///< Of each row's fields, and of the end.
    std::vector<double> m_values;    ///< As in WrittenNumber.
    std::vector<Spelling> m_spellings;
};

} // namespace facetry
