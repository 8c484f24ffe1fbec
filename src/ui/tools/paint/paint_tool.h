#pragma once

#include "editor/tools/edge_path.h"
#include "editor/tools/stroke.h"
#include "ui/job_runner.h"
#include "ui/latest_work.h"
#include "ui/tools/paint/brush_cursor.h"
#include "ui/tools/paint/brush_normals.h"
#include "ui/tools/paint/field_cache.h"
#include "ui/tools/viewport_tool.h"

namespace facetry {

/// Turns drags and clicks into paint, and shows what a click would change.
class PaintTool : public ViewportTool {
public:
    PaintTool(Document& document, Viewport& viewport, JobRunner& jobs);

    Grab press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    bool edits() const override { return true; }
    std::optional<Qt::CursorShape> hover(const std::optional<Pointer>& pointer) override;
    void paint(QPainter& painter) const override;
    QString hint() const override;
    bool cancel() override;

    /// Starts the work that a stroke with the present tool has to wait for, if there is any.
    void prepareFields();
    /// Whether a press would come too early. The viewport's optionsChanged() comes when that ends.
    bool preparing() const;

private:
    using Reacher = std::function<std::vector<Reach>(const Scene&)>;

    bool inUse() const { return options().painting && !options().picksUp && !document().playhead().playing; }
    bool meshesAreQuick() const;
    bool ready() const;
    /// Whether a stroke with this tool has to wait for the FieldCache.
    bool needsFields() const { return options().brush.tool->readsModel && options().brush.strokes(); }
    /// Null while no mirror is on.
    const MirrorsPtr& mirrors();
    Brush brushFor(const Screen& screen, const BrushSettings& settings);
    void takeSettings(const Pointer& pointer);
    void begin(const Pointer& pointer);
    void moveTo(const Pointer& pointer);
    /// The second click of a double click. It replaces what the first did.
    void takeLoop(const Pointer& pointer);
    std::vector<Pick> picksAt(const Pointer& pointer);
    Reacher reacherOf(std::vector<Pick> picks, const BrushSettings& settings) const;
    void apply(const Reacher& reacher);
    void noteAimed(const Box& bounds);
    void showCursor(const Screen& screen, const std::optional<Footprint>& footprint);
    void showPlanes(const std::optional<Footprint>& footprint);
    void highlight(std::vector<Pick> picks);
    void showReach(std::vector<Reach> reach, const Tool* tool);

    JobRunner& m_jobs;
    BrushSettings m_settings;           ///< Of the drag, with its modifier keys.
    std::optional<Pointer> m_undecided; ///< With Ctrl held, a click selects, and a drag paints the other way.
    std::optional<Stroke> m_stroke;
    std::optional<EdgePath> m_edges;
    std::vector<Pick> m_toFill;
    std::optional<int> m_stepsBeforeClick; ///< If the last press began to paint.
    MirrorsPtr m_mirrors;
    Index m_mirroredNode = NoIndex; ///< The last that the brush was over.
    std::vector<MirrorPlane> m_planes;
    FieldCache m_fields;
    BrushCursor m_cursor;
    BrushNormals m_normals;
    std::optional<std::pair<std::vector<Pick>, BrushSettings>> m_hovered;
    std::vector<Reach> m_justFilled; ///< It is not lit up until the pointer has left it, so that the result shows.
    LatestWork m_hovering;
};

} // namespace facetry
