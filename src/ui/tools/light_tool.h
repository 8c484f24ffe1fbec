#pragma once

#include "ui/tools/viewport_tool.h"

namespace facetry {

/// The handles by which lights are selected and dragged.
class LightTool : public ViewportTool {
public:
    using ViewportTool::ViewportTool;

    Grab press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    bool edits() const override { return true; }
    std::optional<Qt::CursorShape> hover(const std::optional<Pointer>& pointer) override;
    void paint(QPainter& painter) const override;

private:
    bool showsLights() const;
    /// The light whose handle is at a place, or NoIndex.
    Index lightAt(const QPointF& place) const;

    Index m_hovered = NoIndex;
};

} // namespace facetry
