#pragma once

#include "ui/tools/viewport_tool.h"

namespace facetry {

/// The axes in the corner. A click on an end looks from that side.
class GizmoTool : public ViewportTool {
public:
    using ViewportTool::ViewportTool;

    Grab press(const Pointer& pointer) override;
    bool click(const Pointer& pointer) override;
    std::optional<Qt::CursorShape> hover(const std::optional<Pointer>& pointer) override;
    void paint(QPainter& painter) const override;

private:
    std::optional<glm::dvec3> directionAt(const std::optional<QPointF>& place) const;

    std::optional<QPointF> m_cursor;
};

} // namespace facetry
