#include "io/formats/points/point_table.h"

#include "base/errors.h"
#include "io/formats/points/separator_choice.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"

#include <algorithm>

namespace facetry {

namespace {

/// A line, and the next ones while a quoted cell goes on in them. A quote within a cell is an inch sign.
std::string_view takeRow(std::string_view& rest, Separator separator) {
    const std::string_view line = takeLine(rest);
    const bool unclosed = line.find('"') != std::string_view::npos && std::ranges::count(line, '"') % 2 == 1;
    const size_t opening = unclosed ? line.rfind('"') : 0;
    const bool opensCell = unclosed && (opening == 0 || line[opening - 1] == static_cast<char>(separator));
    const size_t closing = opensCell && separator != Separator::Spaces ? rest.find('"') : std::string_view::npos;
    if (closing == std::string_view::npos) {
        return line;
    }
    rest.remove_prefix(closing);
    const std::string_view last = takeLine(rest);
    return {line.data(), last.data() + last.size()};
}

} // namespace

PointTable::PointTable(std::string_view text, const Progress& progress)
    : m_text(text), m_separator(chooseSeparator(text, progress)) {
    FieldSplitter splitter(m_separator);
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = takeRow(rest, m_separator);
        addRow(line, splitter.split(line));
        if (size() % 65536 == 0) {
            progress.check();
        }
    }
    takeTitles();
}

void PointTable::addRow(std::string_view line, std::span<const std::string_view> fields) {
    if (std::ranges::all_of(fields, &std::string_view::empty)) {
        return;
    }
    if (fields.size() == 1 && WrittenNumber::of(fields[0]).isNumber()) {
        m_announced += WrittenNumber::of(fields[0]).value;
        return;
    }
    for (const std::string_view field : fields) {
        const WrittenNumber number = WrittenNumber::of(field);
        m_values.push_back(number.value);
        m_spellings.push_back(number.spelling);
    }
    m_lines.push_back(line);
    m_starts.push_back(m_values.size());
}

size_t PointTable::numberCount(size_t row) const {
    return static_cast<size_t>(std::ranges::count_if(values(row), [](double value) { return !std::isnan(value); }));
}

void PointTable::takeTitles() {
    std::vector<size_t> points;
    size_t labelled = 0;
    for (size_t row = 0; row < size(); ++row) {
        if (numberCount(row) >= 3) {
            points.push_back(row);
            labelled += std::isnan(values(row)[0]) ? 1 : 0;
        }
    }
    if (points.empty()) {
        throw Error(Text::tr("It is not in a format that can be read: no line holds a point."));
    }
    const auto middle = points.begin() + std::ssize(points) / 2;
    std::ranges::nth_element(points, middle, {}, [this](size_t row) { return values(row).size(); });
    m_width = values(*middle).size();
    const auto isTitle = [&](size_t row) {
        // A point with one bad number must get its error, and not pass for a title.
        const bool damaged = values(row).size() == m_width && numberCount(row) + 1 >= numberCount(*middle);
        return !damaged && (2 * labelled > points.size() ? numberCount(row) < 3 : std::isnan(values(row)[0]));
    };
    ptrdiff_t titles = 0;
    while (isTitle(static_cast<size_t>(titles))) {
        ++titles;
    }
    m_lines.erase(m_lines.begin(), m_lines.begin() + titles);
    m_starts.erase(m_starts.begin(), m_starts.begin() + titles);
    // Comments count too, since a header may be one.
    for (std::string_view above(m_text.data(), m_lines[0].data()); !above.empty();) {
        m_titles.push_back(takeLine(above));
    }
}

bool PointTable::uses(Spelling spelling, std::span<const size_t> columns) const {
    for (size_t row = 0; row < size(); ++row) {
        const auto isSpeltSo = [&](size_t column) {
            return column < values(row).size() && m_spellings[m_starts[row] + column] == spelling;
        };
        if (std::ranges::any_of(columns, isSpeltSo)) {
            return true;
        }
    }
    return false;
}

bool PointTable::hasSmallWholeNumber(size_t column) const {
    for (size_t row = 0; row < size(); ++row) {
        // Programs that write three decimals may still write a bare 0.
        if (column < values(row).size() && isWhole(row, column) && values(row)[column] != 0 &&
            std::abs(values(row)[column]) < 1000) {
            return true;
        }
    }
    return false;
}

void PointTable::settleThousands(std::span<const size_t> columns) {
    const bool points = uses(Spelling::DecimalPoint, columns);
    const bool commas = uses(Spelling::DecimalComma, columns);
    // Spreadsheets use semicolons where the decimal mark is a comma.
    const Spelling suspect = m_separator == Separator::Semicolon ? Spelling::DoubtfulPoint : Spelling::DoubtfulComma;
    for (const size_t column : columns) {
        const bool undecided = !points && !commas && hasSmallWholeNumber(column);
        for (size_t row = 0; row < size(); ++row) {
            const size_t at = m_starts[row] + column;
            const Spelling spelling = at < m_starts[row + 1] ? m_spellings[at] : Spelling::Whole;
            if (undecided && spelling == suspect) {
                fail(row, Text::tr("\"%1\" may be %2 or %3. Save the list without thousands separators, or with more "
                                   "decimals.")
                              .arg(decodeName(fields(row)[column]), QString::number(m_values[at]),
                                   QString::number(m_values[at] * 1000)));
            }
            if (points != commas && spelling == (points ? Spelling::DoubtfulComma : Spelling::DoubtfulPoint)) {
                m_values[at] = std::round(m_values[at] * 1000);
            }
        }
    }
}

double PointTable::number(size_t row, size_t column) const {
    if (column >= values(row).size()) {
        fail(row, Text::tr("a point is cut off."));
    }
    if (std::isnan(values(row)[column])) {
        const QString field = decodeName(fields(row)[column].substr(0, 40));
        fail(row, field.isEmpty() ? Text::tr("a number is missing.") : Text::tr("\"%1\" is not a number.").arg(field));
    }
    return values(row)[column];
}

void PointTable::fail(size_t row, const QString& cause) const {
    Scanner(m_text, m_lines[row]).fail(cause);
}

} // namespace facetry
