#include "io/formats/points/point_columns.h"

#include "base/name_list.h"
#include "base/text.h"
#include "io/formats/points/first_column.h"
#include "io/support/text_decoding.h"

#include <QRegularExpression>
#include <glm/glm.hpp>

#include <algorithm>

namespace facetry {
namespace {

PointColumns::Triple tripleFrom(size_t first) {
    return {first, first + 1, first + 2};
}

bool isInTriple(size_t column, const std::optional<PointColumns::Triple>& triple) {
    return triple && std::ranges::count(*triple, column) > 0;
}

/// Each axis has patterns for a whole name, parted by spaces, of which the first that matches wins.
std::optional<PointColumns::Triple> findColumns(const QStringList& names, const std::array<const char*, 3>& patterns) {
    PointColumns::Triple found{};
    for (size_t axis = 0; axis < 3; ++axis) {
        qsizetype column = -1;
        for (const QString& pattern : QString(patterns[axis]).split(' ')) {
            column = column < 0 ? names.indexOf(QRegularExpression(pattern)) : column;
        }
        if (column < 0) {
            return std::nullopt;
        }
        found[axis] = static_cast<size_t>(column);
    }
    return found;
}

void warnOfSkipped(PointColumns& columns, const QStringList& names) {
    QStringList skipped;
    const std::vector<size_t> used = columns.used();
    for (size_t column = 0; std::cmp_less(column, names.size()); ++column) {
        if (const QString& name = names[static_cast<qsizetype>(column)]; std::ranges::count(used, column) == 0) {
            skipped << (name.isEmpty() ? QString::number(column + 1) : name);
        }
    }
    if (!skipped.isEmpty()) {
        columns.warnings << Text::tr("These columns were skipped: %1").arg(someOf(skipped));
    }
}

/// Rows that are too short, or not finite there, do not count.
template <typename Test> bool allTriples(const PointTable& table, size_t first, const Test& test) {
    for (size_t row = 0; row < table.size(); ++row) {
        if (const std::span<const double> values = table.values(row); first + 3 <= values.size()) {
            const glm::dvec3 triple(values[first], values[first + 1], values[first + 2]);
            if (!glm::any(glm::isinf(triple)) && !test(triple)) {
                return false;
            }
        }
    }
    return true;
}

/// Higher for what is more surely a colour, and 0 for what is none.
int colorLikeness(const PointTable& table, size_t first) {
    int likeness = 4;
    for (const auto& kind : {std::pair(255.0, true), {65535.0, true}, {1.0, false}, {256.0, false}}) {
        if (allTriples(table, first, [&](const glm::dvec3& value) {
                return value == glm::clamp(value, 0.0, kind.first) && (!kind.second || value == glm::floor(value));
            })) {
            break;
        }
        --likeness;
    }
    return likeness;
}

/// Nothing unless the header names x, y and z.
std::optional<PointColumns> columnsNamed(const QStringList& header) {
    // As in "//X", "Normal X", "x [m]" or "Points:0".
    static const QRegularExpression decoration(R"(\(.*\)|\[.*\]|[^a-z0-9])");
    QStringList names;
    for (const QString& name : header) {
        names << name.toLower().remove(decoration);
    }
    const auto position =
        findColumns(names, {"(pos|position|point|p)?x(coord|coordinate)?|points0 east(ing)? e",
                            "(pos|position|point|p)?y(coord|coordinate)?|points1 north(ing)? n",
                            "(pos|position|point|p)?z(coord|coordinate)?|points2 elev(ation)? height h"});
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

/// `numbered` says that the header calls the first column the number of the point.
PointColumns columnsGuessed(const PointTable& table, bool numbered) {
    const size_t width = table.width();
    const size_t first = numbered ? 1 : columnOfX(table);
    PointColumns columns{tripleFrom(first)};
    const auto isUnit = [](const glm::dvec3& value) { return std::abs(glm::length(value) - 1) < 0.02; };
    // From the end, since an intensity or a colour before it can complete a unit vector by chance.
    for (size_t end = width; end >= first + 6 && !columns.normal; --end) {
        if (allTriples(table, end - 3, isUnit)) {
            columns.normal = tripleFrom(end - 3);
        }
    }
    int best = 1;
    for (size_t start = first + 3; start + 3 <= width; ++start) {
        const bool free = !isInTriple(start, columns.normal) && !isInTriple(start + 2, columns.normal);
        const bool endsInAlpha =
            columns.color && allTriples(table, start, [](const glm::dvec3& value) { return value.z == 255; });
        // Of equals the later wins: PTS has an intensity before the colour.
        if (const int likeness = free && !endsInAlpha ? colorLikeness(table, start) : 0; likeness >= best) {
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

/// How many pairs of fields, from one of the position's on, may each be one number that the separator cut in two.
size_t cutNumbersIn(const PointTable& table, size_t row, const PointColumns& columns, QString& firstPair) {
    const std::vector<std::string_view> fields = table.fields(row);
    const bool atCommas = table.separator() == Separator::Comma;
    size_t pairs = 0;
    for (size_t at = std::ranges::min(columns.position);
         at + 1 < fields.size() && (pairs > 0 || at <= std::ranges::max(columns.position)); ++at) {
        const std::string joined = std::string(fields[at]) + (atCommas ? ',' : ' ') + std::string(fields[at + 1]);
        if (!fields[at].empty() && !fields[at + 1].empty() && WrittenNumber::of(joined).isNumber()) {
            firstPair = pairs++ == 0 ? decodeName(joined) : firstPair;
            ++at;
        }
    }
    return pairs;
}

/// A row with more than `width` fields may hold decimal commas or thousands separators.
void refuseCutNumbers(const PointTable& table, const PointColumns& columns, size_t width) {
    if (table.separator() != Separator::Comma && table.separator() != Separator::Spaces) {
        return;
    }
    for (size_t row = 0; row < table.size(); ++row) {
        const std::span<const double> values = table.values(row);
        if (QString pair; values.size() > width && !std::isnan(values.back()) &&
                          cutNumbersIn(table, row, columns, pair) >= values.size() - width) {
            table.fail(row,
                       Text::tr("\"%1\" may be one number or two. Save the list with semicolons between its columns.")
                           .arg(pair));
        }
    }
}

/// Of the rows that reach the position.
size_t leastWidth(const PointTable& table, const PointColumns& columns) {
    size_t width = table.width();
    for (size_t row = 0; row < table.size(); ++row) {
        const size_t own = table.values(row).size();
        width = own > std::ranges::max(columns.position) ? std::min(width, own) : width;
    }
    return width;
}

QStringList namesIn(std::string_view title, Separator separator) {
    title.remove_prefix(std::min(title.find_first_not_of("#/% "), title.size()));
    QStringList names;
    std::ranges::transform(FieldSplitter(separator).split(title), std::back_inserter(names), decodeName);
    return names;
}

} // namespace

std::vector<size_t> PointColumns::used() const {
    std::vector<size_t> columns;
    for (const std::optional<Triple>& triple : {std::optional(position), normal, color}) {
        if (triple) {
            columns.insert(columns.end(), triple->begin(), triple->end());
        }
    }
    return columns;
}

PointColumns columnsOf(const PointTable& table) {
    const std::vector<std::string_view>& titles = table.titles();
    for (size_t title = titles.size(); title-- > 0;) {
        for (const Separator separator : {table.separator(), Separator::Any}) {
            QStringList names = namesIn(titles[title], separator);
            // A unit may stand apart from its name.
            names.removeIf([&](const QString& name) { return name.startsWith('(') || name.startsWith('['); });
            // R gives no name to the column that numbers the rows.
            if (std::cmp_equal(names.size() + 1, table.width()) && countsRows(table, 0)) {
                names.prepend({});
            }
            if (const std::optional<PointColumns> columns = columnsNamed(names)) {
                refuseCutNumbers(table, *columns, static_cast<size_t>(names.size()));
                return *columns;
            }
        }
    }
    static const QRegularExpression number(R"(^(id|no|nr|num|number|index|pt|point|name)\b)",
                                           QRegularExpression::CaseInsensitiveOption);
    const QStringList header = titles.empty() ? QStringList() : namesIn(titles.back(), table.separator());
    PointColumns columns = columnsGuessed(table, header.size() > 3 && std::cmp_equal(header.size(), table.width()) &&
                                                     header[0].contains(number));
    refuseCutNumbers(table, columns, leastWidth(table, columns));
    return columns;
}

} // namespace facetry
