#include "ui/viewport/axis_gizmo.h"

#include <QLineF>
#include <QPainter>

namespace facetry {
namespace {

constexpr double ArmLength = 30;
constexpr double EndRadius = 9;

} // namespace

AxisGizmo::AxisGizmo(const Camera& camera, const QRect& viewport)
    : m_axes(camera.axes()),
      m_centre(viewport.topRight() + QPoint(-50, 50)), m_ends{{1, 0, 0},  {0, 1, 0},  {0, 0, 1},
                                                              {-1, 0, 0}, {0, -1, 0}, {0, 0, -1}} {
    std::ranges::sort(m_ends, {}, [this](const glm::dvec3& end) { return glm::dot(end, m_axes[2]); });
}

QPointF AxisGizmo::placeOf(const glm::dvec3& direction) const {
    const glm::dvec3 seen = direction * m_axes;
    return m_centre + QPointF(seen.x, -seen.y) * ArmLength;
}

std::optional<glm::dvec3> AxisGizmo::directionAt(const QPointF& place) const {
    const auto found = std::find_if(m_ends.rbegin(), m_ends.rend(), [&](const glm::dvec3& end) {
        return QLineF(place, placeOf(end)).length() <= EndRadius + 1;
    });
    return found != m_ends.rend() ? std::optional(*found) : std::nullopt;
}

void AxisGizmo::paint(QPainter& painter, const std::optional<QPointF>& cursor) const {
    constexpr std::array<QRgb, 3> Colors{0xf2596b, 0x7cc63e, 0x4d97f5};
    const std::optional<glm::dvec3> hovered = cursor ? directionAt(*cursor) : std::nullopt;
    painter.save();
    QFont font = painter.font();
    font.setPixelSize(11);
    font.setBold(true);
    painter.setFont(font);
    for (const glm::dvec3& end : m_ends) {
        const auto axis = static_cast<size_t>(std::abs(end.y + 2 * end.z));
        const bool positive = end.x + end.y + end.z > 0;
        const QColor color(Colors[axis]);
        const QPointF place = placeOf(end);
        painter.setPen(QPen(color, 2));
        if (positive) {
            painter.drawLine(m_centre, place);
        }
        painter.setPen(QPen(hovered == end ? Qt::white : color, 1.5));
        painter.setBrush(positive ? color : color.darker(260));
        const double radius = positive ? EndRadius : EndRadius - 2.5;
        painter.drawEllipse(place, radius, radius);
        if (positive) {
            painter.setPen(QColor(0x15161c));
            painter.drawText(QRectF(place - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)), Qt::AlignCenter,
                             QChar("XYZ"[axis]));
        }
    }
    painter.restore();
}

} // namespace facetry
