#include "io/formats/collada/far_origins.h"

#include "geometry/math/transform.h"
#include "io/import/imported.h"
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

/// Most meshes are plainly near zero, and need no second reading.
bool startsNearZero(pugi::xml_node array) {
    Scanner scanner(array.child_value());
    glm::dvec3 first(0);
    for (int axis = 0; axis < 3 && scanner.findWord(); ++axis) {
        first[axis] = parseNumber(scanner.word()).value_or(0);
    }
    return glm::length(first) < 1000;
}

} // namespace

FarOrigins takeOutOrigins(ColladaDocument& document) {
    // Bones and morphs would still expect the old positions.
    if (!document.itemsOf("library_controllers", "controller").empty()) {
        return {};
    }
    FarOrigins origins;
    for (const pugi::xml_node geometry : document.itemsOf("library_geometries", "geometry")) {
        const pugi::xml_node source = document.positionsOf(geometry);
        const pugi::xml_node array = source.child("float_array");
        // A source that lies elsewhere may serve other geometries too.
        if (source.parent().parent() != geometry || colladaStride(source) != 3 || startsNearZero(array)) {
            continue;
        }
        const std::vector<glm::dvec3> positions = colladaPoints(source);
        if (const glm::dvec3 origin = originOf(positions); origin != glm::dvec3(0)) {
            origins[colladaAttribute(geometry, "id")] = origin;
            QByteArray moved;
            for (const glm::dvec3& position : positions) {
                moved += numbersOf(position - origin);
            }
            array.text() = moved.constData();
        }
    }
    return origins;
}

} // namespace facetry
