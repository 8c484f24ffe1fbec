#include "io/readers.h"
#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"

#include <QFileInfo>

namespace facetry {
namespace {

/// Commas may part the columns, or be decimal marks between spaces.
QByteArray withSpacesBetweenColumns(QByteArray text) {
    const QByteArray sample = text.mid(text.lastIndexOf('\n', text.size() / 2) + 1, 200).split('\n')[0].trimmed();
    const bool decimalCommas = !sample.contains('.') && !sample.contains(", ") &&
                               (sample.contains(' ') || sample.contains('\t') || sample.contains(';'));
    text.replace(';', ' ');
    return decimalCommas ? text : text.replace(',', ' ');
}

} // namespace

Imported readPoints(QByteArray bytes, const QString& path, Progress& progress) {
    bytes = withSpacesBetweenColumns(cleanText(std::move(bytes)));
    std::vector<glm::dvec3> positions;
    std::vector<glm::vec4> extras;
    std::vector<double> row;
    for (Scanner scanner(viewOf(bytes)); scanner.findWord(); scanner.nextLine()) {
        row.clear();
        const bool isHeader = positions.empty() && !parseNumber(Scanner(scanner).word());
        while (!isHeader && !scanner.atLineEnd()) {
            row.push_back(scanner.number());
        }
        // PTS has a count before each scan, and an intensity before the colour.
        if (row.size() == 2) {
            scanner.fail(Text::tr("a point is cut off."));
        }
        if (row.size() >= 3) {
            positions.emplace_back(row[0], row[1], row[2]);
        }
        if (const size_t first = row.size() == 7 || row.size() == 10 ? 4 : 3; row.size() >= 6) {
            extras.resize(positions.size(), glm::vec4(1));
            extras.back() = glm::clamp(glm::dvec4(row[first], row[first + 1], row[first + 2], 1), -1e6, 1e6);
        }
        if (positions.size() % 65536 == 0) {
            progress.check();
        }
    }
    Mesh mesh;
    extras.resize(extras.empty() ? 0 : positions.size(), glm::vec4(1));
    if (std::ranges::all_of(extras, [](const glm::vec3& value) { return std::abs(glm::length(value) - 1) < 0.02F; })) {
        mesh.attributes.set({Meaning::Normal}, std::vector<glm::vec3>(extras.begin(), extras.end()));
    } else {
        decodeVertexColors(extras);
        mesh.attributes.set({Meaning::Color}, extras);
    }
    Imported result;
    result.addDefaultMaterial(!mesh.colors().empty());
    FaceList faces;
    faces.addPoints(countOf(positions));
    result.addObject(QFileInfo(path).completeBaseName(), std::move(positions), std::move(mesh), std::move(faces));
    return result;
}

} // namespace facetry
