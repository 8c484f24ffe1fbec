#pragma once

#include "ui/tools/paint/paint_tool.h"

#include <QPointer>

namespace facetry {

/// Holds a drag that begins while the brush is still being prepared, and hands it to the PaintTool afterwards.
class EarlyStrokeTool : public ViewportTool {
public:
    EarlyStrokeTool(Document& document, Viewport& viewport, JobRunner& jobs, PaintTool& paint);

    Grab press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    bool cancel() override;
    bool edits() const override { return true; }

private:
    struct HeldDrag {
        BrushSettings brush;
        std::vector<Pointer> path;
        std::optional<Pointer> secondClick;
    };

    void handOverIfReady();
    void drop();
    void useBrush(const BrushSettings& brush);

    JobRunner& m_jobs;
    PaintTool& m_paint;
    std::optional<HeldDrag> m_held;
    /// From the release on. As a job, it keeps undo and save from coming before the stroke.
    QPointer<QObject> m_job;
};

} // namespace facetry
