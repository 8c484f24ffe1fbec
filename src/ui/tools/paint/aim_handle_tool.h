#pragma once

#include "ui/tools/paint/aim_handles.h"
#include "ui/tools/paint/normal_probe.h"
#include "ui/tools/paint/tool_preview.h"
#include "ui/tools/viewport_tool.h"

namespace facetry {

/// Sets the values of a tool that aims: by its handles, or by picking up a normal from the model.
class AimHandleTool : public ViewportTool {
public:
    AimHandleTool(Document& document, Viewport& viewport);

    Grab press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    bool cancel() override;
    bool click(const Pointer& pointer) override;
    std::optional<Qt::CursorShape> hover(const std::optional<Pointer>& pointer) override;
    void paint(QPainter& painter) const override;
    QString hint() const override;

private:
    struct Held {
        AimHandles handles;
        AimHandles::Handle handle;
        QPointF pressed;
        ToolValues before;
    };

    bool inUse() const { return options().painting && options().brush.tool->group != ToolGroup::Normals; }
    std::optional<AimHandles> handlesOn(const Screen& screen) const;
    void setValues(const ToolValues& values);
    /// Puts the handles round the selection, once they are needed.
    void fitIfStale();
    /// Directions start upwards, whichever axis that is.
    void followUpAxis();
    /// So that the centre fits what is painted again.
    void forgetPlaces();

    std::optional<Held> m_held;
    bool m_stale = true;
    UpAxis m_up = UpAxis::Y;
    ToolPreview m_preview;
    NormalProbe m_probe;
};

} // namespace facetry
