#include "ui/tools/ruler.h"

#include "editor/tools/picker.h"
#include "io/import/conventions.h"
#include "render/mode_sheet.h"

#include <QLocale>
#include <QPainter>

namespace facetry {

QString lengthText(const Document& document, std::initializer_list<double> lengths) {
    QStringList numbers;
    for (const double length : lengths) {
        const bool whole = length >= 1e4 && length < 1e9;
        numbers << QLocale().toString(length, whole ? 'f' : 'g', whole ? 0 : 4);
    }
    return (numbers.join(" × ") + ' ' + conventionsOf(document.origin().source, document.project().source).unit)
        .trimmed();
}

namespace {

/// A section draws both sides of every face.
std::optional<Hit> seenAt(const Picker& picker, const Screen& screen, const QPointF& place) {
    Ray ray = screen.rayAt(place);
    if (!screen.section) {
        return picker.cast(ray);
    }
    std::optional<Hit> nearest;
    for (const Target& target : picker.targets()) {
        Target bothSides = target;
        bothSides.twoSided = {};
        if (std::optional<Hit> hit = ray.meets(target.bounds) ? Picker::cast(bothSides, ray) : std::nullopt) {
            hit->target = &target;
            ray.end = glm::dot(hit->position - ray.origin, ray.direction) / glm::dot(ray.direction, ray.direction);
            nearest = hit;
        }
    }
    return nearest;
}

std::vector<glm::dvec3> cornersOfFace(const Hit& hit) {
    const Mesh& mesh = hit.target->geometry->mesh();
    std::vector<glm::dvec3> corners;
    for (const Index vertex : mesh.faceOf(hit.triangle).corners) {
        corners.push_back(transformPoint(hit.target->placement.world, mesh.positions[vertex]));
    }
    return corners;
}

/// Where the edges of a face cross the plane of the section.
std::vector<glm::dvec3> cornersOfCut(const Hit& hit, const Section& section) {
    const std::vector<glm::dvec3> corners = cornersOfFace(hit);
    std::vector<glm::dvec3> crossings;
    for (size_t at = 0; at < corners.size(); ++at) {
        const glm::dvec3& from = corners[at];
        const glm::dvec3& to = corners[(at + 1) % corners.size()];
        if (section.keeps(from) != section.keeps(to)) {
            crossings.push_back(
                glm::mix(from, to, (section.position - from[section.axis]) / (to - from)[section.axis]));
        }
    }
    return crossings;
}

/// The inside of a face, seen through the plane, is drawn as the cut.
bool standsForTheCut(const Hit& hit, const Screen& screen, const Ray& ray) {
    const glm::dvec3 front =
        normalMatrix(hit.target->placement.world) * hit.target->geometry->mesh().areaVector(hit.triangle);
    return screen.section && screen.section->side * ray.direction[screen.section->axis] < 0 &&
           !screen.section->keeps(ray.origin) && glm::dot(front, ray.direction) > 0;
}

} // namespace

std::optional<glm::dvec3> rulerPointAt(const Scene& scene, const Screen& screen, const QPointF& place) {
    const Picker picker(scene);
    const std::optional<Hit> hit = seenAt(picker, screen, place);
    if (!hit) {
        return std::nullopt;
    }
    const Ray ray = screen.rayAt(place);
    const bool onCut = standsForTheCut(*hit, screen, ray);
    std::vector<glm::dvec3> corners = screen.section ? cornersOfCut(*hit, *screen.section) : std::vector<glm::dvec3>();
    if (!onCut) {
        std::ranges::copy_if(cornersOfFace(*hit), std::back_inserter(corners), std::bind_front(&Screen::shows, screen));
    }
    glm::dvec3 point = onCut ? ray.at(ray.start) : hit->position;
    double reach = 10;
    for (const glm::dvec3& corner : corners) {
        if (const auto seen = screen.placeOf(corner); seen && QLineF(*seen, place).length() < reach) {
            reach = QLineF(*seen, place).length();
            point = corner;
        }
    }
    return point;
}

void paintRuler(QPainter& painter, const Document& document, const Screen& screen, std::span<const glm::dvec3> ends) {
    QPolygonF places;
    for (const glm::dvec3& end : ends) {
        if (const auto place = screen.placeOf(end)) {
            places << *place;
        }
    }
    painter.setBrush(QColor(0xff9e26));
    for (const QPen& pen : {QPen(QColor(10, 10, 16, 150), 4), QPen(Qt::white, 1.6)}) {
        painter.setPen(pen);
        painter.drawPolyline(places);
        for (const QPointF& place : places) {
            painter.drawEllipse(place, 4, 4);
        }
    }
    if (places.size() == 2) {
        const QPoint middle = ((places[0] + places[1]) / 2).toPoint();
        drawLabel(painter, QRect(middle - QPoint(150, 44), QSize(300, 44)), Qt::AlignHCenter | Qt::AlignBottom,
                  lengthText(document, {glm::distance(ends[0], ends[1])}));
    }
}

} // namespace facetry
