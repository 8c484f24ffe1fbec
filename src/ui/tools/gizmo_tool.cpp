#include "ui/tools/gizmo_tool.h"

#include "ui/viewport/axis_gizmo.h"

namespace facetry {

std::optional<glm::dvec3> GizmoTool::directionAt(const std::optional<QPointF>& place) const {
    return place && showsOnePicture() ? AxisGizmo(document().camera(), viewport().rect()).directionAt(*place)
                                      : std::nullopt;
}

Grab GizmoTool::press(const Pointer& pointer) {
    return directionAt(pointer.place) ? Grab::Navigate : Grab::Pass;
}

bool GizmoTool::click(const Pointer& pointer) {
    const auto direction = directionAt(pointer.place);
    if (direction) {
        // A second click on the same end goes round to the other side.
        Camera camera = document().camera();
        camera.lookFrom(glm::dot(camera.axes()[2], *direction) > 0.9999 ? -*direction : *direction,
                        document().look().upVector());
        document().setCamera(camera);
    }
    return direction.has_value();
}

std::optional<Qt::CursorShape> GizmoTool::hover(const std::optional<Pointer>& pointer) {
    const auto before = directionAt(m_cursor);
    m_cursor = pointer ? std::optional(pointer->place) : std::nullopt;
    if (directionAt(m_cursor) != before) {
        repaint();
    }
    return directionAt(m_cursor) ? std::optional(Qt::PointingHandCursor) : std::nullopt;
}

void GizmoTool::paint(QPainter& painter) const {
    if (showsOnePicture()) {
        AxisGizmo(document().camera(), viewport().rect()).paint(painter, m_cursor);
    }
}

} // namespace facetry
