#include "io/formats/format.h"
#include "io/formats/points/point_columns.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <QFileInfo>

namespace facetry {
namespace {

glm::dvec3 tripleAt(const PointTable& table, size_t row, const PointColumns::Triple& triple) {
    return glm::dvec3{table.number(row, triple[0]), table.number(row, triple[1]), table.number(row, triple[2])};
}

/// A row that ends before them gets `usual`, and so does one that is not finite there.
std::vector<glm::vec3> extrasAt(const PointTable& table, const std::optional<PointColumns::Triple>& triple,
                                float usual) {
    std::vector<glm::vec3> extras(triple ? table.size() : 0, glm::vec3(usual));
    for (size_t row = 0; triple && row < table.size(); ++row) {
        if (std::ranges::max(*triple) < table.values(row).size()) {
            const glm::dvec3 value = tripleAt(table, row, *triple);
            extras[row] = glm::any(glm::isinf(value)) ? extras[row] : glm::vec3(glm::clamp(value, -1e6, 1e6));
        }
    }
    return extras;
}

/// A point without a colour has a negative one, and is white.
std::vector<glm::vec4> decodedColors(std::span<const glm::vec3> stated) {
    const auto hasWord = [](const glm::vec3& color) { return std::max({color.r, color.g, color.b}) > 256; };
    const float scale = std::ranges::any_of(stated, hasWord) ? 257 : 1;
    std::vector<glm::vec4> colors;
    for (const glm::vec3& color : stated) {
        colors.emplace_back(color / scale, 1);
    }
    decodeVertexColors(colors);
    for (size_t at = 0; at < colors.size(); ++at) {
        colors[at] = stated[at].r < 0 ? glm::vec4(1) : colors[at];
    }
    return colors;
}

Imported readPoints(const QString& path, Progress& progress) {
    const QByteArray text = cleanText(readFile(path));
    PointTable table(viewOf(text), progress);
    const PointColumns columns = columnsOf(table);
    table.settleThousands(columns.used());
    std::vector<glm::dvec3> positions(table.size());
    for (size_t row = 0; row < table.size(); ++row) {
        positions[row] = tripleAt(table, row, columns.position);
    }
    Imported result;
    result.warnings = columns.warnings;
    if (table.announced() > static_cast<double>(table.size())) {
        result.warnings << Text::tr("It announces %1 points, but holds %2. It may be cut off.")
                               .arg(table.announced(), 0, 'g', 12)
                               .arg(table.size());
    }
    Mesh mesh;
    mesh.attributes.set({Meaning::Normal}, extrasAt(table, columns.normal, 0));
    mesh.attributes.set({Meaning::Color}, decodedColors(extrasAt(table, columns.color, -1)));
    result.addDefaultMaterial(!mesh.colors().empty());
    FaceList faces;
    faces.addPoints(countOf(positions));
    result.addObject(QFileInfo(path).completeBaseName(), std::move(positions), std::move(mesh), std::move(faces));
    return result;
}

} // namespace

extern const Format PointsFormat{.extension = "xyz", .otherExtensions = "pts asc csv txt", .read = readPoints};

} // namespace facetry
