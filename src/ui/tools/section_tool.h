#pragma once

#include "ui/tools/viewport_tool.h"

namespace facetry {

/// The grip that moves the section's plane.
class SectionTool : public ViewportTool {
public:
    using ViewportTool::ViewportTool;

    Grab press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    bool click(const Pointer& pointer) override;
    std::optional<Qt::CursorShape> hover(const std::optional<Pointer>& pointer) override;
    void paint(QPainter& painter) const override;
    QString hint() const override;

private:
    bool inUse() const { return document().view().section && showsOnePicture(); }
    bool onGrip(const Pointer& pointer) const;

    QPointF m_pressed;
};

/// Cuts across the next axis.
void turnSection(Document& document);

} // namespace facetry
