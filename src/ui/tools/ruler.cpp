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

std::optional<glm::dvec3> rulerPointAt(const Scene& scene, const Screen& screen, const QPointF& place) {
    const Picker picker(scene);
    const auto hit = picker.cast(screen.rayAt(place));
    if (!hit) {
        return std::nullopt;
    }
    const Mesh& mesh = hit->target->geometry->mesh();
    glm::dvec3 point = hit->position;
    double reach = 10;
    for (const Index vertex : mesh.faceOf(hit->triangle).corners) {
        const glm::dvec3 corner = transformPoint(hit->target->placement.world, mesh.positions[vertex]);
        if (const auto seen = screen.placeOf(corner);
            seen && screen.shows(corner) && QLineF(*seen, place).length() < reach) {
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
