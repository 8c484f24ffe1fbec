#pragma once

#include "ui/tools/viewport_tool.h"

namespace facetry {

/// Two clicks set the ends of the ruler.
class MeasureTool : public ViewportTool {
public:
    using ViewportTool::ViewportTool;

    bool click(const Pointer& pointer) override;
    std::optional<Qt::CursorShape> hover(const std::optional<Pointer>& pointer) override;
    void paint(QPainter& painter) const override;
    QString hint() const override;

private:
    bool inUse() const { return options().measuring && showsOnePicture(); }

    std::optional<glm::dvec3> m_hovered; ///< Where a click would put an end.
};

} // namespace facetry
