#pragma once

#include "ui/tools/viewport_tool.h"

namespace facetry {

/// The line between two modes, and the grid of all modes.
class CompareTool : public ViewportTool {
public:
    using ViewportTool::ViewportTool;

    Grab press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    bool click(const Pointer& pointer) override;
    std::optional<Qt::CursorShape> hover(const std::optional<Pointer>& pointer) override;
    void paint(QPainter& painter) const override;
    QString hint() const override;

private:
    bool onSplitLine(const QPointF& place) const;
};

} // namespace facetry
