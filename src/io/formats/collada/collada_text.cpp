#include "io/formats/collada/collada_text.h"

#include "io/support/files.h"
#include "io/support/scanner.h"

#include <QRegularExpression>
#include <glm/glm.hpp>

#include <algorithm>
#include <span>

namespace facetry {
namespace {

struct RingCorner {
    QByteArray indices;
    glm::dvec3 position;
};
using Ring = std::vector<RingCorner>;

glm::dvec3 areaOfRing(const Ring& ring) {
    glm::dvec3 area(0);
    for (size_t at = 1; at + 1 < ring.size(); ++at) {
        area += glm::cross(ring[at].position - ring[0].position, ring[at + 1].position - ring[0].position);
    }
    return area;
}

/// The shortest cut first, since that crosses no other hole.
void bridgeNearest(Ring& outline, std::vector<Ring>& holes) {
    auto best = std::tuple(std::numeric_limits<double>::infinity(), ptrdiff_t{0}, ptrdiff_t{0}, ptrdiff_t{0});
    for (ptrdiff_t hole = 0; hole < std::ssize(holes); ++hole) {
        for (ptrdiff_t inner = 0; inner < std::ssize(holes[hole]); ++inner) {
            for (ptrdiff_t outer = 0; outer < std::ssize(outline); ++outer) {
                best = std::min(
                    best, {glm::distance(holes[hole][inner].position, outline[outer].position), hole, inner, outer});
            }
        }
    }
    const auto [length, hole, inner, outer] = best;
    Ring ring = std::move(holes[hole]);
    holes.erase(holes.begin() + hole);
    std::rotate(ring.begin(), ring.begin() + inner, ring.end());
    const RingCorner first = ring.front();
    ring.push_back(first);
    if (glm::dot(areaOfRing(ring), areaOfRing(outline)) > 0) {
        std::ranges::reverse(ring);
    }
    ring.push_back(outline[outer]);
    outline.insert(outline.begin() + outer + 1, ring.begin(), ring.end());
}

/// `header` is the start of the list of polygons, with its inputs.
QByteArray bridged(const QByteArray& polygon, const QByteArray& header, std::span<const double> numbers) {
    qsizetype stride = 1;
    for (qsizetype input = header.indexOf("<input"); input >= 0; input = header.indexOf("<input", input + 1)) {
        stride = std::max<qsizetype>(stride, attributeOf(header, input + 1, "offset").toUShort() + 1);
    }
    const qsizetype offset = attributeOf(header, header.indexOf("\"VERTEX\""), "offset").toUShort() % stride;
    std::vector<Ring> rings;
    for (const QRegularExpressionMatch& match :
         QRegularExpression("<[ph]>([^<]*)").globalMatch(QString::fromLatin1(polygon))) {
        const QByteArrayList words = match.captured(1).toLatin1().simplified().split(' ');
        Ring ring;
        for (qsizetype at = 0; at + stride <= words.size(); at += stride) {
            const size_t first = size_t{words[at + offset].toUInt()} * 3;
            ring.push_back({words.mid(at, stride).join(' '),
                            first + 2 < numbers.size()
                                ? glm::dvec3(numbers[first], numbers[first + 1], numbers[first + 2])
                                : glm::dvec3(0)});
        }
        if (ring.size() >= 3) {
            rings.push_back(std::move(ring));
        }
    }
    QByteArray result = "<p>";
    if (!rings.empty()) {
        Ring outline = rings.front();
        rings.erase(rings.begin());
        while (!rings.empty()) {
            bridgeNearest(outline, rings);
        }
        for (const RingCorner& corner : outline) {
            result += corner.indices + ' ';
        }
    }
    return result.trimmed() + "</p>";
}

} // namespace

QByteArray attributeOf(const QByteArray& text, qsizetype inTag, const char* name) {
    const qsizetype start = text.lastIndexOf('<', inTag);
    const QString tag = QString::fromUtf8(text.mid(start, text.indexOf('>', inTag) - start));
    return QRegularExpression(QString(R"(\s%1\s*=\s*["']#?([^"']*))").arg(name)).match(tag).captured(1).toUtf8();
}

std::pair<qsizetype, qsizetype> positionNumbersOf(const QByteArray& geometry) {
    const qsizetype input = geometry.indexOf("\"POSITION\"");
    const qsizetype source = input < 0 ? -1 : geometry.indexOf("id=\"" + attributeOf(geometry, input, "source") + '"');
    const qsizetype array = source < 0 ? -1 : geometry.indexOf("<float_array", source);
    const qsizetype first = geometry.indexOf('>', array) + 1;
    const qsizetype end = geometry.indexOf('<', first);
    if (array < 0 || first == 0 || end < 0 ||
        attributeOf(geometry, geometry.indexOf("<accessor", end) + 1, "stride") != "3") {
        return {0, 0};
    }
    return {first, end};
}

QByteArray withHolesBridged(QByteArray text) {
    std::vector<double> numbers;
    qsizetype numbersFrom = -1;
    for (qsizetype start = text.indexOf("<ph>"); start >= 0 && text.indexOf("</ph>", start) >= 0;
         start = text.indexOf("<ph>", start)) {
        if (const qsizetype from = text.lastIndexOf("<geometry", start); std::exchange(numbersFrom, from) != from) {
            const QByteArray geometry = text.mid(from, start - from);
            const auto [first, end] = positionNumbersOf(geometry);
            numbers.clear();
            for (Scanner scanner(viewOf(geometry).substr(first, end - first)); scanner.findWord();) {
                numbers.push_back(scanner.number());
            }
        }
        const qsizetype list = text.lastIndexOf("<polygons", start);
        const QByteArray header = text.mid(list, std::min(start, text.indexOf("<p>", list)) - list);
        const qsizetype length = text.indexOf("</ph>", start) + 5 - start;
        text.replace(start, length, bridged(text.mid(start, length), header, numbers));
    }
    return text;
}

} // namespace facetry
