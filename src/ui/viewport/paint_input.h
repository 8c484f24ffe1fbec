#pragma once

#include "editor/edge_path.h"
#include "editor/stroke.h"
#include "ui/job_runner.h"
#include "ui/latest_work.h"
#include "ui/viewport/viewport_overlay.h"

namespace facetry {

/// Turns drags and clicks into paint, and shows what a click would change.
class PaintInput : public QObject {
public:
    PaintInput(Document& document, Viewport& viewport, ViewportOverlay& overlay, JobRunner& jobs);

    bool ready() const;
    /// Whether a press there would paint.
    bool wouldPaint(const Screen& screen, const QPointF& place) const;

    void begin(const Screen& screen, const QPointF& place, Qt::KeyboardModifiers modifiers, float pressure);
    void moveTo(const QPointF& place, float pressure);
    void finish();
    void cancel();
    /// The second click of a double click. It replaces what the first did.
    void takeLoop(const Screen& screen, const QPointF& place, Qt::KeyboardModifiers modifiers);

    /// Returns whether the place is over the model.
    bool hover(const Screen& screen, const std::optional<QPointF>& place);

private:
    using Reacher = std::function<std::vector<Reach>(const Scene&)>;

    std::vector<Aim> aimsAt(const Screen& screen, const QPointF& place) const;
    Reacher reacherOf(std::vector<Aim> aims, const BrushSettings& settings) const;
    void apply(const Reacher& reacher);
    void highlight(std::vector<Aim> aims);
    void showReach(std::vector<Reach> reach, PaintTool tool);

    Document& m_document;
    Viewport& m_viewport;
    ViewportOverlay& m_overlay;
    JobRunner& m_jobs;
    Screen m_screen;
    BrushSettings m_settings; ///< Of the drag, with its modifier keys.
    std::optional<Stroke> m_stroke;
    std::optional<EdgePath> m_edges;
    std::vector<Aim> m_toFill;
    int m_stepsBeforeClick = 0;
    std::optional<std::pair<std::vector<Aim>, BrushSettings>> m_hovered;
    LatestWork m_hovering;
};

} // namespace facetry
