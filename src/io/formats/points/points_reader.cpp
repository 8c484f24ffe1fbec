#include "io/formats/format.h"
#include "io/formats/points/field_splitter.h"
#include "io/formats/points/point_columns.h"
#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"

#include <QFileInfo>

namespace facetry {
namespace {

std::string_view takeLine(std::string_view& rest) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    return line;
}

/// NaN for a field that is no number, and 0 for one that is not finite.
std::vector<double> numbersOfFields(std::span<const std::string_view> fields) {
    std::vector<double> numbers;
    for (const std::string_view field : fields) {
        const std::optional<double> number = parseNumber(field);
        numbers.push_back(number ? (std::isfinite(*number) ? *number : 0) : std::nan(""));
    }
    return numbers;
}

ptrdiff_t numberCountOf(std::span<const double> fields) {
    return std::ranges::count_if(fields, [](double field) { return !std::isnan(field); });
}

bool isPointRow(std::span<const double> fields) {
    return numberCountOf(fields) >= 3;
}

/// The first line of numbers from the middle on, which is past any header. Empty if there is none.
std::string_view sampleRowOf(std::string_view text) {
    for (const size_t start : {text.rfind('\n', text.size() / 2) + 1, size_t{0}}) {
        for (std::string_view rest = text.substr(start); !rest.empty();) {
            const std::string_view line = takeLine(rest);
            if (isPointRow(numbersOfFields(FieldSplitter(line).split(line)))) {
                return line;
            }
        }
    }
    return {};
}

class PointListReader {
public:
    PointListReader(std::string_view text, std::string_view sample)
        : m_text(text), m_rest(text), m_splitter(sample), m_sample(numbersOfFields(m_splitter.split(sample))) {}

    Imported read(const QString& name, const Progress& progress) {
        const std::optional<PointColumns> named = readHeader();
        m_columns = named ? *named : guessColumns();
        while (!m_rest.empty()) {
            readRow(takeLine(m_rest));
            if (m_positions.size() % 65536 == 0) {
                progress.check();
            }
        }
        Imported result;
        result.warnings = m_columns.warnings;
        if (m_announced > static_cast<double>(m_positions.size())) {
            result.warnings << Text::tr("It announces %1 points, but holds %2. It may be cut off.")
                                   .arg(m_announced, 0, 'g', 12)
                                   .arg(m_positions.size());
        }
        Mesh mesh;
        mesh.attributes.set({Meaning::Normal}, m_normals);
        mesh.attributes.set({Meaning::Color}, decodedColors());
        result.addDefaultMaterial(!mesh.colors().empty());
        FaceList faces;
        faces.addPoints(countOf(m_positions));
        result.addObject(name, std::move(m_positions), std::move(mesh), std::move(faces));
        return result;
    }

private:
    bool endsHeader(std::span<const double> fields) const {
        // A point with one bad number must get its error, and not pass for a title.
        const bool damaged = fields.size() == m_sample.size() && numberCountOf(fields) + 1 >= numberCountOf(m_sample);
        return damaged || (std::isnan(m_sample[0]) ? isPointRow(fields) : !fields.empty() && !std::isnan(fields[0]));
    }

    /// Moves to the first point.
    std::optional<PointColumns> readHeader() {
        std::optional<PointColumns> named;
        for (std::string_view ahead = m_rest; !ahead.empty(); m_rest = ahead) {
            std::string_view line = takeLine(ahead);
            const std::vector<double> numbers = numbersOfFields(m_splitter.split(line));
            if (numbers.size() == 1 && !std::isnan(numbers[0])) {
                m_announced += numbers[0];
            } else if (endsHeader(numbers)) {
                break;
            }
            line.remove_prefix(std::min(line.find_first_not_of("#/% "), line.size()));
            for (FieldSplitter splitter : {FieldSplitter(), m_splitter}) {
                QStringList names;
                std::ranges::transform(splitter.split(line), std::back_inserter(names), decodeName);
                if (const auto columns = columnsNamed(names)) {
                    named = columns;
                }
            }
        }
        return named;
    }

    PointColumns guessColumns() {
        constexpr size_t Enough = 1000;
        std::vector<std::vector<double>> rows;
        for (std::string_view ahead = m_rest; !ahead.empty() && rows.size() < Enough;) {
            if (std::vector<double> row = numbersOfFields(m_splitter.split(takeLine(ahead)));
                row.size() == m_sample.size()) {
                rows.push_back(std::move(row));
            }
        }
        return columnsGuessed(rows.empty() ? std::span(&m_sample, 1) : std::span(rows));
    }

    void readRow(std::string_view line) {
        const std::vector<std::string_view>& fields = m_splitter.split(line);
        const auto numberAt = [&](size_t column) {
            return Scanner(m_text, fields[column].empty() ? line.substr(line.size()) : fields[column]).number();
        };
        const auto holds = [&](const PointColumns::Triple& triple) { return std::ranges::max(triple) < fields.size(); };
        const auto tripleAt = [&](const PointColumns::Triple& triple) {
            return glm::dvec3{numberAt(triple[0]), numberAt(triple[1]), numberAt(triple[2])};
        };
        const auto extraAt = [&](const PointColumns::Triple& triple, float usual) {
            return holds(triple) ? glm::vec3(glm::clamp(tripleAt(triple), -1e6, 1e6)) : glm::vec3(usual);
        };
        if (std::ranges::all_of(fields, [](std::string_view field) { return field.empty(); })) {
            return;
        }
        // PTS has a count before each scan.
        if (fields.size() == 1) {
            m_announced += numberAt(0);
            return;
        }
        if (!holds(m_columns.position)) {
            Scanner(m_text, line).fail(Text::tr("a point is cut off."));
        }
        m_positions.push_back(tripleAt(m_columns.position));
        if (m_columns.normal) {
            m_normals.push_back(extraAt(*m_columns.normal, 0));
        }
        if (m_columns.color) {
            m_colors.emplace_back(extraAt(*m_columns.color, 1), 1);
        }
    }

    std::vector<glm::vec4> decodedColors() {
        const auto hasWord = [](const glm::vec4& color) { return std::max({color.r, color.g, color.b}) > 256; };
        if (std::ranges::any_of(m_colors, hasWord)) {
            std::ranges::for_each(m_colors, [](glm::vec4& color) { color = {glm::vec3(color) / 257.0F, 1}; });
        }
        decodeVertexColors(m_colors);
        return std::move(m_colors);
    }

    std::string_view m_text;
    std::string_view m_rest;
    FieldSplitter m_splitter;
    std::vector<double> m_sample;
    PointColumns m_columns;
    double m_announced = 0;
    std::vector<glm::dvec3> m_positions;
    std::vector<glm::vec3> m_normals;
    std::vector<glm::vec4> m_colors;
};

Imported readPoints(const QString& path, Progress& progress) {
    const QByteArray text = cleanText(readFile(path));
    const std::string_view sample = sampleRowOf(viewOf(text));
    if (sample.empty()) {
        throw Error(Text::tr("It is not in a format that can be read: no line holds a point."));
    }
    return PointListReader(viewOf(text), sample).read(QFileInfo(path).completeBaseName(), progress);
}

} // namespace

extern const Format PointsFormat{.extension = "xyz", .otherExtensions = "pts asc csv txt", .read = readPoints};

} // namespace facetry
