#include "ui/tools/paint/aim_handles.h"

#include "ui/tools/viewport_tool.h"

#include <numbers>

namespace facetry {
namespace {

constexpr double AimHandleRadius = 7;
/// On screen, so that it is as easy to turn on any model.
constexpr double AimArrowLength = 130;
constexpr std::array StretchColors{QColor(0xff, 0x6b, 0x6b), QColor(0x8c, 0xe0, 0x5a), QColor(0x62, 0xa8, 0xff)};

void strokeOutlined(QPainter& painter, const QPolygonF& line, const QColor& color, double width) {
    for (const QPen& pen : {QPen(overlay_colors::Shadow, width + 1.8), QPen(color, width)}) {
        painter.setPen(pen);
        painter.drawPolyline(line);
    }
}

} // namespace

AimHandles::AimHandles(const Screen& screen, const Tool& tool, ToolValues values, const Box& bounds)
    : m_screen(screen), m_values(std::move(values)), m_centreKey(tool.keyOf(KeyKind::Centre)),
      m_centre(bounds.centre()), m_radius(glm::dot(bounds.size(), glm::dvec3(1)) / 6) {
    if (m_centreKey != nullptr) {
        m_centre = givenValue<glm::dvec3>(*m_centreKey, m_values).value_or(m_centre);
        m_handles.push_back({m_centreKey, 0, m_centre});
    }
    if (const ToolKey* const key = tool.keyOf(KeyKind::Stretch)) {
        m_stretch = vectorOf(*key, m_values);
        for (int axis = 0; axis < 3; ++axis) {
            // On the side that faces the camera. Up is always up.
            glm::dvec3 position = m_centre;
            position[axis] += m_radius * m_stretch[axis] * (axis != 1 && screen.camera.axes()[2][axis] < 0 ? -1 : 1);
            m_handles.push_back({key, axis, position});
        }
    }
    if (const ToolKey* const key = tool.keyOf(KeyKind::Direction)) {
        m_radius = AimArrowLength * screen.unitAt(m_centre);
        m_handles.push_back({key, 0, m_centre + unitOr(vectorOf(*key, m_values)) * m_radius});
    }
}

std::optional<AimHandles::Handle> AimHandles::at(const QPointF& place) const {
    const auto found = std::ranges::find_if(m_handles, [&](const Handle& handle) {
        const auto seen = m_screen.placeOf(handle.position);
        return seen && QLineF(*seen, place).length() < AimHandleRadius + 4;
    });
    return found != m_handles.end() ? std::optional(*found) : std::nullopt;
}

glm::dvec3 AimHandles::worldMove(const QPointF& move) const {
    return m_screen.camera.axes() * glm::dvec3(move.x(), -move.y(), 0) * m_screen.unitAt(m_centre);
}

ToolValues AimHandles::dragged(const Handle& handle, const QPointF& move) const {
    ToolValues values = m_values;
    const glm::dvec3 backward = m_screen.camera.axes()[2];
    const glm::dvec3 arm = handle.position - m_centre;
    const glm::dvec3 seenArm = arm - backward * glm::dot(arm, backward);
    if (handle.key->kind == KeyKind::Centre) {
        values[handle.key->id()] = m_centre + worldMove(move);
    } else if (handle.key->kind == KeyKind::Stretch) {
        constexpr double Thinnest = 0.05;
        glm::dvec3 stretch = m_stretch;
        stretch[handle.axis] *= 1 + glm::dot(worldMove(move), seenArm) / glm::dot(seenArm, seenArm);
        values[handle.key->id()] =
            isFinitePoint(stretch) ? glm::clamp(stretch, Thinnest, ranges::Stretch.max) : m_stretch;
        values[m_centreKey->id()] = m_centre;
    } else {
        // The tip rolls over a ball, and round its rim to the other side.
        const glm::dvec3 across = (seenArm + worldMove(move)) / m_radius;
        const double reach = std::min(glm::length(across), 2.0);
        const double sine = reach <= 1 ? reach : 2 - reach;
        const double side = (glm::dot(arm, backward) >= 0) == (reach <= 1) ? 1 : -1;
        values[handle.key->id()] = unitOr(across) * sine + backward * side * std::sqrt(1 - sine * sine);
    }
    return values;
}

void AimHandles::paint(QPainter& painter) const {
    if (m_centreKey != nullptr) {
        paintEllipsoid(painter);
    }
    for (const Handle& handle : m_handles) {
        const bool stretches = handle.key->kind == KeyKind::Stretch;
        if (handle.key->kind == KeyKind::Direction) {
            paintArrow(painter, handle);
        } else if (const auto place = m_screen.placeOf(handle.position)) {
            const double radius = stretches ? AimHandleRadius - 1.5 : AimHandleRadius;
            painter.setPen(QPen(overlay_colors::Panel, 1.5));
            painter.setBrush(stretches ? StretchColors.at(handle.axis) : QColor(Qt::white));
            painter.drawEllipse(*place, radius, radius);
        }
    }
}

void AimHandles::paintEllipsoid(QPainter& painter) const {
    // All is worked out where the ellipsoid is a ball of radius 1.
    constexpr double Distant = 1e6;
    const Camera& camera = m_screen.camera;
    const glm::dvec3 radii = m_stretch * m_radius;
    const glm::dvec3 eye =
        camera.orthographic ? camera.axes()[2] / m_stretch * Distant : (camera.position - m_centre) / radii;
    const auto ring = [&](const glm::dvec3& middle, const glm::dvec3& axis, const auto& isDrawn, const QColor& color) {
        constexpr int Sides = 96;
        const glm::dvec3 across = unitOr(anyPerpendicular(axis));
        const double radius = std::sqrt(1 - glm::dot(middle, middle));
        QPolygonF run;
        for (int side = 0; side <= Sides; ++side) {
            const double angle = side * 2 * std::numbers::pi / Sides;
            const glm::dvec3 point =
                middle + (across * std::cos(angle) + glm::cross(axis, across) * std::sin(angle)) * radius;
            if (const auto place = m_screen.placeOf(m_centre + point * radii); place && isDrawn(point)) {
                run << *place;
            } else {
                strokeOutlined(painter, std::exchange(run, {}), color, 1.2);
            }
        }
        strokeOutlined(painter, run, color, 1.2);
    };
    const bool outside = glm::length(eye) > 1;
    const auto facesEye = [&](const glm::dvec3& point) { return !outside || glm::dot(point, eye) >= 1; };
    for (int axis = 0; axis < 3; ++axis) {
        ring(glm::dvec3(0), glm::dmat3(1)[axis], facesEye, QColor(255, 255, 255, 170));
    }
    if (outside) {
        ring(
            eye / glm::dot(eye, eye), unitOr(eye), [](const glm::dvec3& /*point*/) { return true; }, Qt::white);
    }
}

void AimHandles::paintArrow(QPainter& painter, const Handle& tip) const {
    const auto from = m_screen.placeOf(m_centre);
    const auto to = m_screen.placeOf(tip.position);
    if (!from || !to) {
        return;
    }
    const QColor color(paint_colors::Aimed);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(QColor(255, 255, 255, 90), 1, Qt::DashLine));
    painter.drawEllipse(*from, AimArrowLength, AimArrowLength);
    strokeOutlined(painter, {*from, *to}, color, 2.5);
    painter.setPen(QPen(overlay_colors::Panel, 1.5));
    painter.setBrush(color);
    painter.drawEllipse(*from, 3.5, 3.5);
    // One that points away from the camera has a dark head.
    const bool away = glm::dot(unitOr(tip.position - m_centre), m_screen.camera.axes()[2]) < -0.05;
    painter.setPen(QPen(away ? color : overlay_colors::Panel, 1.5));
    painter.setBrush(away ? overlay_colors::Panel : color);
    painter.save();
    painter.translate(*to);
    painter.rotate(-QLineF(*from, *to).angle());
    painter.drawPolygon(QPolygonF{{11, 0}, {-9, 8}, {-9, -8}});
    painter.restore();
}

} // namespace facetry
