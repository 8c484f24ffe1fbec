#include "ui/tools/section_handle.h"

#include "scene/model/measure.h"

#include <QPainter>

namespace facetry {
namespace {

constexpr double GripRadius = 11;

} // namespace

Section sectionAcross(const Scene& scene, const Camera& camera, std::optional<int> axis) {
    const glm::dvec3 backward = camera.axes()[2];
    const int facing =
        std::max({0, 1, 2}, [&](int one, int other) { return std::abs(backward[one]) < std::abs(backward[other]); });
    const int chosen = axis.value_or(facing);
    return {chosen, roughBounds(scene.placements()).centre()[chosen], backward[chosen] < 0 ? -1.0 : 1.0};
}

SectionHandle::SectionHandle(const Scene& scene, const Screen& screen)
    : m_screen(screen), m_section(screen.section.value_or(Section())), m_bounds(roughBounds(scene.placements())) {
    m_bounds = m_bounds.empty() ? Box{glm::dvec3(-1), glm::dvec3(1)} : m_bounds;
}

glm::dvec3 SectionHandle::corner(int number) const {
    const int across = 1 << ((m_section.axis + 1) % 3);
    const int along = 1 << ((m_section.axis + 2) % 3);
    glm::dvec3 point = m_bounds.corner(std::array{0, across, across | along, along}.at(number));
    point[m_section.axis] = m_section.position;
    return point;
}

glm::dvec3 SectionHandle::grip() const {
    return (corner(0) + corner(2)) / 2.0;
}

QPointF SectionHandle::travel() const {
    glm::dvec3 step(0);
    step[m_section.axis] = m_bounds.size()[m_section.axis];
    const glm::dvec3 seen = step * m_screen.camera.axes() / m_screen.unitAt(m_screen.camera.target);
    // Seen head on, the plane does not move across the screen, so a drag upwards pushes it in.
    constexpr double HeadOn = 0.2;
    const bool headOn = glm::length(glm::dvec2(seen)) <= HeadOn * glm::length(seen);
    return headOn ? QPointF(0, m_section.side * m_screen.area.height() / 2) : QPointF(seen.x, -seen.y);
}

bool SectionHandle::isAt(const QPointF& place) const {
    const auto seen = m_screen.placeOf(grip());
    return seen && QLineF(*seen, place).length() < GripRadius + 3;
}

Section SectionHandle::dragged(const QPointF& move) const {
    const int axis = m_section.axis;
    const double share = QPointF::dotProduct(move, travel()) / QPointF::dotProduct(travel(), travel());
    return {axis,
            std::clamp(m_section.position + share * m_bounds.size()[axis], m_bounds.min[axis], m_bounds.max[axis]),
            m_section.side};
}

void SectionHandle::paint(QPainter& painter) const {
    QPolygonF frame;
    for (int number = 0; number < 4; ++number) {
        if (const auto place = m_screen.placeOf(corner(number))) {
            frame << *place;
        }
    }
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(QColor(10, 10, 16, 90), 3), QPen(Qt::white, 1.2)}) {
        painter.setPen(pen);
        painter.drawPolygon(frame.size() == 4 ? frame : QPolygonF());
    }
    if (const auto place = m_screen.placeOf(grip())) {
        painter.save();
        painter.translate(*place);
        painter.rotate(-QLineF({}, travel()).angle());
        paintGrip(painter, {});
        painter.restore();
    }
}

void paintGrip(QPainter& painter, const QPointF& place) {
    painter.setPen(QPen(Qt::white, 1.5));
    painter.setBrush(QColor(0x2c2d36));
    painter.drawEllipse(place, GripRadius, GripRadius);
    for (const double side : {-1.0, 1.0}) {
        painter.drawPolyline(
            QPolygonF{place + QPointF(3 * side, -4), place + QPointF(7 * side, 0), place + QPointF(3 * side, 4)});
    }
}

} // namespace facetry
