#include "io/formats/collada/far_origins.h"

#include "geometry/math/transform.h"
#include "io/formats/collada/collada_text.h"
#include "io/import/imported.h"
#include "io/support/files.h"
#include "io/support/scanner.h"

namespace facetry {
namespace {

/// The origin to take out of the positions, or zero.
glm::dvec3 originOf(std::span<const glm::dvec3> positions) {
    Box bounds;
    for (const glm::dvec3& position : positions) {
        bounds.add(position);
    }
    return isFarFromOrigin(bounds) && glm::length(bounds.centre()) < std::numeric_limits<float>::max()
               ? roundToFloat(bounds.centre())
               : glm::dvec3(0);
}

QByteArray numbersOf(const glm::dvec3& position) {
    return QString("%1 %2 %3 ")
        .arg(position.x, 0, 'g', 10)
        .arg(position.y, 0, 'g', 10)
        .arg(position.z, 0, 'g', 10)
        .toLatin1();
}

double nextNumber(Scanner& scanner) {
    scanner.findWord();
    return scanner.number();
}

glm::dvec3 nextPosition(Scanner& scanner) {
    return glm::dvec3{nextNumber(scanner), nextNumber(scanner), nextNumber(scanner)};
}

glm::dvec3 recentreGeometry(QByteArray& geometry) {
    const auto [first, end] = positionNumbersOf(geometry);
    std::vector<glm::dvec3> positions;
    for (Scanner scanner(viewOf(geometry).substr(first, end - first)); scanner.findWord();) {
        positions.push_back(nextPosition(scanner));
        // Most meshes are plainly near zero, and need no second reading.
        if (positions.size() == 1 && glm::length(positions[0]) < 1000) {
            return glm::dvec3(0);
        }
    }
    const glm::dvec3 origin = originOf(positions);
    QByteArray moved;
    for (const glm::dvec3& position : positions) {
        moved += numbersOf(position - origin);
    }
    geometry.replace(first, end - first, moved);
    return origin;
}

} // namespace

FarOrigins takeOutOrigins(QByteArray& text) {
    // Bones and morphs would still expect the old positions.
    if (text.contains("<controller")) {
        return {};
    }
    FarOrigins origins;
    QByteArray moved;
    qsizetype copied = 0;
    for (qsizetype start = 0;
         (start = text.indexOf("<geometry", start)) >= 0 && text.indexOf("</geometry", start) >= 0;) {
        const qsizetype end = text.indexOf("</geometry", start);
        QByteArray geometry = text.mid(start, end - start);
        if (const glm::dvec3 origin = recentreGeometry(geometry); origin != glm::dvec3(0)) {
            origins[QString::fromUtf8(attributeOf(geometry, 1, "id"))] = origin;
            moved += text.mid(copied, start - copied) + geometry;
            copied = end;
        }
        start = end;
    }
    if (copied > 0) {
        text = moved + text.mid(copied);
    }
    return origins;
}

} // namespace facetry
