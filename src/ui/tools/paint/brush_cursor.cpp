#include "ui/tools/paint/brush_cursor.h"

#include "ui/tools/viewport_tool.h"

#include <numbers>

namespace facetry {
namespace {

QPolygonF ringOnSurface(const Screen& screen, const Hit& hit, double radius) {
    constexpr int Sides = 48;
    const glm::dvec3 across = glm::normalize(anyPerpendicular(hit.normal));
    QPolygonF ring;
    for (int side = 0; side < Sides; ++side) {
        const double angle = side * 2 * std::numbers::pi / Sides;
        if (const auto place =
                screen.placeOf(hit.position + radius * (across * std::cos(angle) +
                                                        glm::cross(hit.normal, across) * std::sin(angle)))) {
            ring << *place;
        }
    }
    return ring;
}

} // namespace

BrushCursor::BrushCursor(const Screen& screen, const Footprint& footprint, const BrushSettings& brush) {
    if (brush.target == PaintTarget::Brush) {
        m_ring = ringOnSurface(screen, footprint.hit, footprint.radius);
        m_core = ringOnSurface(screen, footprint.hit, footprint.radius * (1 - brush.falloff));
    }
    // More dots than this would hide the surface.
    constexpr size_t MostDots = 300;
    const std::vector<Touch>& touches = footprint.touches;
    for (size_t at = 0; at < touches.size(); at += touches.size() / MostDots + 1) {
        const Target& target = *touches[at].target;
        if (const auto place = screen.placeOf(
                transformPoint(target.placement.world, target.geometry->pointPosition(touches[at].point)))) {
            m_touched.emplace_back(*place, touches[at].influence);
        }
    }
}

void BrushCursor::paint(QPainter& painter, const QColor& color) const {
    painter.setPen(QPen(overlay_colors::Shadow, 0.8));
    painter.setBrush(color);
    const double largest = m_touched.size() > 60 ? 1.2 : 2.8;
    for (const auto& [place, influence] : m_touched) {
        const double radius = 0.8 + largest * influence;
        painter.drawEllipse(place, radius, radius);
    }
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(overlay_colors::Shadow, 3.2), QPen(Qt::white, 1.4)}) {
        painter.setPen(pen);
        painter.drawPolygon(m_ring);
    }
    painter.setPen(QPen(QColor(255, 255, 255, 150), 1, Qt::DashLine));
    painter.drawPolygon(m_core);
}

void paintMirrorPlane(QPainter& painter, const Screen& screen, const MirrorPlane& plane) {
    QPolygonF outline;
    for (const glm::dvec3& corner : plane.outline) {
        const auto place = screen.placeOf(corner);
        if (!place) {
            return;
        }
        outline << *place;
    }
    painter.setPen(QPen(QColor(10, 10, 16, 70), 3));
    painter.setBrush(QColor(120, 225, 255, 16));
    painter.drawPolygon(outline);
    painter.setPen(QPen(QColor(120, 225, 255), 1.2, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolygon(outline);
}

} // namespace facetry
