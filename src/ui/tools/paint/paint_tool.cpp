#include "ui/tools/paint/paint_tool.h"

#include "scene/model/measure.h"
#include "scene/tools/layer_choice.h"

namespace facetry {
namespace {

/// Shift blurs, and Ctrl paints the other way.
BrushSettings withModifiers(BrushSettings brush, Qt::KeyboardModifiers modifiers) {
    if (modifiers.testFlag(Qt::ShiftModifier)) {
        const Tool* const blur = toolNamed("blur");
        if (const ToolKey* const layers = blur->keyOf(KeyKind::Choice); brush.tool != blur) {
            brush.values[layers->id()] =
                static_cast<double>(brush.tool->group == ToolGroup::Colors ? Layers::Colors : Layers::Normals);
        }
        brush.tool = blur;
    } else if (modifiers.testFlag(Qt::ControlModifier) && brush.tool->opposite != nullptr) {
        brush.tool = toolNamed(brush.tool->opposite);
    }
    return brush;
}

QString colorHint(const Look& look, const ViewOptions& options) {
    const bool showsColors =
        look.mode == Mode::Matcap ? look.matcap.colors : look.mode == Mode::Unlit || modeInfo(look.mode).model.lit;
    if (!showsColors || options.paintView) {
        return Text::tr("Colours do not show in this view. Press 7 for Blinn-Phong, or W to leave the marked areas.");
    }
    return Text::tr("Drag or click on the model to colour it, or press Apply for all that is selected. Shift blurs.");
}

} // namespace

PaintTool::PaintTool(Document& document, Viewport& viewport, JobRunner& jobs)
    : ViewportTool(document, viewport), m_jobs(jobs),
      m_fields(document, [&viewport] { emit viewport.optionsChanged(); }), m_normals([this] { repaint(); }) {
    const auto forgetHover = [this] {
        m_hovered.reset();
        m_hovering.cancel();
    };
    connect(&document, &Document::changed, this, forgetHover);
    connect(&document, &Document::playheadChanged, this, forgetHover);
    connect(&document, &Document::selectionChanged, this, forgetHover);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(Change::Structure | Change::Nodes)) {
            m_mirrors.reset();
        }
    });
}

bool PaintTool::meshesAreQuick() const {
    const auto isQuick = [this](const Placement& placed) {
        return placed.geometry->quickToPaint() && document().shown().scene.meshes[placed.mesh].geometry->quickToPaint();
    };
    return std::ranges::all_of(document().shown().scene.placements(), isQuick);
}

bool PaintTool::ready() const {
    return inUse() && !document().locked() && (!needsFields() || m_fields.fields()) && meshesAreQuick();
}

bool PaintTool::preparing() const {
    return inUse() && (m_fields.pending() || (viewport().preparesPicking() && !meshesAreQuick()));
}

void PaintTool::prepareFields() {
    // An early stroke may be waiting for the present ones.
    if (document().locked()) {
        return;
    }
    if (!options().painting || !needsFields()) {
        m_fields.clear();
    } else if (!document().playhead().playing) {
        m_fields.prepareFor(options().brush);
    }
}

const MirrorsPtr& PaintTool::mirrors() {
    if (!m_mirrors && glm::any(options().brush.mirror)) {
        m_mirrors = std::make_shared<Mirrors>(document().scene());
    }
    return m_mirrors;
}

Brush PaintTool::brushFor(const Screen& screen, const BrushSettings& settings) {
    return {document().shown().scene, screen, settings, document().selectedNodes(), mirrors()};
}

std::vector<Pick> PaintTool::picksAt(const Pointer& pointer) {
    Brush brush = brushFor(pointer.screen, m_settings);
    const auto footprint = brush.footprintAt(pointer.place);
    return footprint ? picksOf(*footprint, m_settings.target) : std::vector<Pick>();
}

PaintTool::Reacher PaintTool::reacherOf(std::vector<Pick> picks, const BrushSettings& settings) const {
    // A fill stays within what is in sight.
    const std::vector<Index> selected =
        document().selectedNodes().empty() ? document().view().isolated : document().selectedNodes();
    return [picks = std::move(picks), settings, selected](const Scene& scene) {
        return reachOf(scene, picks, settings, selected);
    };
}

Grab PaintTool::press(const Pointer& pointer) {
    if (m_stepsBeforeClick && pointer.doubleClick && options().brush.target == PaintTarget::Edges) {
        takeLoop(pointer);
        return Grab::Drag;
    }
    m_stepsBeforeClick.reset();
    prepareFields();
    if (!ready() || !Picker(document().shown().scene).cast(pointer.screen.rayAt(pointer.place))) {
        return Grab::Pass;
    }
    if (pointer.modifiers.testFlag(Qt::ControlModifier)) {
        m_undecided = pointer;
        return Grab::DragOrClick;
    }
    begin(pointer);
    return Grab::Drag;
}

void PaintTool::drag(const Pointer& pointer) {
    if (m_undecided && pointer.moved) {
        begin(Pointer(*m_undecided));
    }
    moveTo(pointer);
}

void PaintTool::takeSettings(const Pointer& pointer) {
    m_settings = withModifiers(options().brush, pointer.modifiers);
    const ToolKey* const centre = m_settings.tool->keyOf(KeyKind::Centre);
    if (centre == nullptr || m_settings.fills()) {
        return;
    }
    // What a drag will paint is not known yet, so the selection or the mesh under it stands for that.
    const Scene& scene = document().shown().scene;
    const Picker picker(scene);
    if (const auto hit = picker.cast(pointer.screen.rayAt(pointer.place))) {
        const std::vector<Index> selected = document().selectedNodes();
        const Box bounds =
            outlineBounds(selected.empty() ? std::vector{hit->target->placement} : scene.placementsUnder(selected));
        noteAimed(bounds);
        m_settings.values.try_emplace(centre->id(), bounds.centre());
    }
}

void PaintTool::begin(const Pointer& pointer) {
    m_undecided.reset();
    viewport().changeOptions([](ViewOptions& options) { options.previewsTool = false; });
    takeSettings(pointer);
    m_stepsBeforeClick = document().undoStack().index();
    if (m_settings.fills()) {
        m_toFill = picksAt(pointer);
    } else if (m_settings.target == PaintTarget::Edges) {
        m_edges.emplace(brushFor(pointer.screen, m_settings), pointer.screen);
    } else {
        highlight({});
        m_stroke.emplace(document(), pointer.screen, m_settings, mirrors(), m_fields.fields());
    }
    moveTo(pointer);
}

void PaintTool::moveTo(const Pointer& pointer) {
    if (m_stroke) {
        m_stroke->moveTo(pointer.place, pointer.pressure);
        showCursor(pointer.screen, m_stroke->lastFootprint());
    } else if (m_edges) {
        m_edges->moveTo(pointer.place);
        showReach(m_edges->reach(), m_settings.tool);
    }
}

void PaintTool::release() {
    if (m_stroke) {
        m_stroke->finish();
    } else if (m_edges) {
        apply([reach = m_edges->reach()](const Scene& /*scene*/) { return reach; });
    } else if (!m_toFill.empty()) {
        apply(reacherOf(m_toFill, m_settings));
    }
    cancel();
}

bool PaintTool::cancel() {
    m_undecided.reset();
    m_stroke.reset();
    m_edges.reset();
    m_toFill.clear();
    m_hovered.reset();
    return true;
}

void PaintTool::takeLoop(const Pointer& pointer) {
    m_jobs.cancel();
    if (std::exchange(m_stepsBeforeClick, std::nullopt) == document().undoStack().index() - 1) {
        document().undo();
    }
    takeSettings(pointer);
    apply([picks = picksAt(pointer)](const Scene& /*scene*/) { return loopsOf(picks); });
}

void PaintTool::apply(const Reacher& reacher) {
    document().showPaint();
    const auto work = [reacher, settings = m_settings, original = document().project(),
                       shown = document().shown()](Progress& progress) {
        const std::vector<Reach> reach = reacher(original.scene);
        Project project = original;
        paintReach(project, shown, reach, settings, progress);
        return std::tuple(std::move(project), settings.tool->fields != nullptr ? boundsOf(shown.scene, reach) : Box(),
                          reach);
    };
    const auto done = [this](std::tuple<Project, Box, std::vector<Reach>>&& result) {
        auto& [project, bounds, reach] = result;
        document().replace(Text::tr("Paint"), std::move(project));
        noteAimed(bounds);
        m_justFilled = std::move(reach);
        viewport().setHighlight({});
    };
    // A job would lock the panels for a moment, and swallow the second half of a double click.
    constexpr size_t DoneInAMoment = 200'000;
    if (m_settings.tool->readsModel || count(document().scene().placements()).triangles > DoneInAMoment) {
        m_jobs.run(Text::tr("Paint"), work, done);
        return;
    }
    Progress progress;
    done(work(progress));
}

void PaintTool::noteAimed(const Box& bounds) {
    // A sphere that the user has placed stays as it is, and so does the arrow.
    const ToolKey* const centre = m_settings.tool->keyOf(KeyKind::Centre);
    const bool follows = centre != nullptr ? !m_settings.values.contains(centre->id())
                                           : m_settings.tool->keyOf(KeyKind::Length) != nullptr && m_settings.fills();
    if (follows && !bounds.empty()) {
        viewport().changeOptions([&](ViewOptions& options) { options.toolBounds = bounds; });
    }
}

std::optional<Qt::CursorShape> PaintTool::hover(const std::optional<Pointer>& pointer) {
    prepareFields();
    std::optional<Brush> brush;
    const auto footprint = pointer && ready()
                               ? brush.emplace(brushFor(pointer->screen, options().brush)).footprintAt(pointer->place)
                               : std::nullopt;
    showCursor(pointer ? pointer->screen : Screen(), footprint);
    showPlanes(footprint);
    highlight(footprint ? picksOf(*footprint, options().brush.target) : std::vector<Pick>());
    if (options().painting && !document().playhead().playing && !ready()) {
        return m_fields.failure().isEmpty() ? Qt::BusyCursor : Qt::ForbiddenCursor;
    }
    return footprint ? std::optional(Qt::CrossCursor) : std::nullopt;
}

void PaintTool::showCursor(const Screen& screen, const std::optional<Footprint>& footprint) {
    if (footprint && options().brushNormals) {
        m_normals.show(document().shown(), screen, *footprint);
    } else {
        m_normals.hide();
    }
    if (footprint || !m_cursor.empty()) {
        m_cursor = footprint ? BrushCursor(screen, *footprint, options().brush) : BrushCursor();
        repaint();
    }
}

void PaintTool::showPlanes(const std::optional<Footprint>& footprint) {
    m_mirroredNode = footprint ? footprint->hit.target->placement.node : m_mirroredNode;
    std::vector<MirrorPlane> planes;
    for (int axis = 0; axis < 3; ++axis) {
        if (const Target* const target =
                options().brush.mirror[axis] && ready() ? mirrors()->targetOf(m_mirroredNode) : nullptr) {
            planes.push_back(mirrors()->planeOf(*target, axis));
        }
    }
    if (std::exchange(m_planes, planes) != planes) {
        repaint();
    }
}

void PaintTool::highlight(std::vector<Pick> picks) {
    const BrushSettings& settings = options().brush;
    if (std::exchange(m_hovered, std::pair(picks, settings)) == std::pair(picks, settings)) {
        return;
    }
    m_hovering.cancel();
    const bool slow = settings.fills() && !picks.empty();
    const Reacher reacher = reacherOf(std::move(picks), settings);
    if (!slow) {
        showReach(reacher(document().scene()), settings.tool);
        return;
    }
    m_hovering.request([reacher, scene = document().scene()](Progress& /*progress*/) { return reacher(scene); },
                       [this, tool = settings.tool](std::vector<Reach> reach) { showReach(std::move(reach), tool); });
}

void PaintTool::showReach(std::vector<Reach> reach, const Tool* tool) {
    if (reach == m_justFilled && tool == m_settings.tool) {
        reach.clear();
    } else if (!document().locked()) {
        m_justFilled.clear();
    }
    auto shown = viewport().highlight().reach;
    if (!shown || *shown != reach) {
        shown = reach.empty() ? nullptr : std::make_shared<const std::vector<Reach>>(std::move(reach));
    }
    viewport().setHighlight({shown, tool->color});
}

void PaintTool::paint(QPainter& painter) const {
    for (const MirrorPlane& plane : showsOnePicture() ? std::span(m_planes) : std::span<const MirrorPlane>()) {
        paintMirrorPlane(painter, viewport().screenAt({}), plane);
    }
    m_normals.paint(painter);
    m_cursor.paint(painter, options().brush.tool->color);
}

QString PaintTool::hint() const {
    if (!options().painting) {
        return {};
    }
    if (!m_fields.failure().isEmpty()) {
        return m_fields.failure();
    }
    if (options().brush.tool->group == ToolGroup::Colors) {
        return colorHint(document().look(), options());
    }
    const bool aims = options().brush.tool->group == ToolGroup::Aims;
    const ModeInfo& mode = modeInfo(document().look().mode);
    const bool showsPaint = aims ? mode.normal != NormalSource::None
                                 : mode.normal == NormalSource::Shading || mode.normal == NormalSource::Blended ||
                                       mode.mode == Mode::Weights;
    if (!showsPaint && !options().paintView) {
        return Text::tr("Paint does not show in this mode. Press 7 for Blinn-Phong, or W to mark soft and hard areas.");
    }
    if (aims && options().brush.strokes()) {
        return Text::tr("Drag on the model to aim its normals, or press Apply for all that is selected. Shift blurs.");
    }
    if (aims && options().brush.target == PaintTarget::Edges) {
        return Text::tr("Click or drag along edges to aim the normals at their ends. Double-click takes a loop.");
    }
    if (options().brush.target == PaintTarget::Edges) {
        return Text::tr("Click or drag along edges, double-click for a loop. Harden marks them sharp, Soften smooth.");
    }
    return options().brush.fills()
               ? Text::tr("Click to fill what is lit up. Ctrl+click selects, and a selection confines the paint.")
               : Text::tr("Drag on the model to paint, beside it to orbit. Ctrl inverts, Shift blurs, [ and ] resize.");
}

} // namespace facetry
