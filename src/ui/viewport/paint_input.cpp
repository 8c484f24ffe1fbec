#include "ui/viewport/paint_input.h"

#include "scene/measure.h"

namespace facetry {
namespace {

/// Shift blurs, and Ctrl paints the other way.
BrushSettings withModifiers(BrushSettings brush, Qt::KeyboardModifiers modifiers) {
    if (modifiers.testFlag(Qt::ShiftModifier)) {
        brush.tool = PaintTool::Blur;
    } else if (modifiers.testFlag(Qt::ControlModifier) && brush.tool <= PaintTool::Harden) {
        brush.tool = brush.tool == PaintTool::Soften ? PaintTool::Harden : PaintTool::Soften;
    }
    return brush;
}

} // namespace

PaintInput::PaintInput(Document& document, Viewport& viewport, ViewportOverlay& overlay, JobRunner& jobs)
    : m_document(document), m_viewport(viewport), m_overlay(overlay), m_jobs(jobs) {
    const auto forgetHover = [this] {
        m_hovered.reset();
        m_hovering.cancel();
    };
    connect(&document, &Document::changed, this, forgetHover);
    connect(&document, &Document::playheadChanged, this, forgetHover);
    connect(&document, &Document::selectionChanged, this, forgetHover);
}

bool PaintInput::ready() const {
    return m_viewport.options().painting && !m_document.locked() && !m_document.playhead().playing &&
           std::ranges::all_of(m_document.shown().scene.placements(),
                               [](const Placement& placed) { return placed.geometry->quickToPaint(); });
}

bool PaintInput::wouldPaint(const Screen& screen, const QPointF& place) const {
    return ready() && Picker(m_document.shown().scene).cast(screen.rayAt(place));
}

std::vector<Aim> PaintInput::aimsAt(const Screen& screen, const QPointF& place) const {
    Brush brush(m_document.shown().scene, screen, m_settings, m_document.selectedNodes());
    const auto footprint = brush.footprintAt(place);
    return footprint ? aimsOf(*footprint, m_settings.target) : std::vector<Aim>();
}

PaintInput::Reacher PaintInput::reacherOf(std::vector<Aim> aims, const BrushSettings& settings) const {
    return [aims = std::move(aims), settings, selected = m_document.selectedNodes()](const Scene& scene) {
        return reachOf(scene, aims, settings, selected);
    };
}

void PaintInput::begin(const Screen& screen, const QPointF& place, Qt::KeyboardModifiers modifiers, float pressure) {
    m_screen = screen;
    m_settings = withModifiers(m_viewport.options().brush, modifiers);
    m_stepsBeforeClick = m_document.undoStack().index();
    if (m_settings.fills()) {
        m_toFill = aimsAt(screen, place);
    } else if (m_settings.target == PaintTarget::Edges) {
        m_edges.emplace(m_document.shown().scene, screen, m_settings, m_document.selectedNodes());
    } else {
        highlight({});
        m_stroke.emplace(m_document, screen, m_settings);
    }
    moveTo(place, pressure);
}

void PaintInput::moveTo(const QPointF& place, float pressure) {
    if (m_stroke) {
        m_stroke->moveTo(place, pressure);
        m_overlay.setFootprint(m_screen, m_stroke->lastFootprint());
    } else if (m_edges) {
        m_edges->moveTo(place);
        showReach(m_edges->reach(), m_settings.tool);
    }
}

void PaintInput::finish() {
    if (m_stroke) {
        m_stroke->finish();
    } else if (m_edges) {
        apply([reach = m_edges->reach()](const Scene& /*scene*/) { return reach; });
    } else if (!m_toFill.empty()) {
        apply(reacherOf(m_toFill, m_settings));
    }
    cancel();
}

void PaintInput::cancel() {
    m_stroke.reset();
    m_edges.reset();
    m_toFill.clear();
    m_hovered.reset();
}

void PaintInput::takeLoop(const Screen& screen, const QPointF& place, Qt::KeyboardModifiers modifiers) {
    if (m_document.undoStack().index() == m_stepsBeforeClick + 1) {
        m_document.undo();
    }
    m_settings = withModifiers(m_viewport.options().brush, modifiers);
    apply([aims = aimsAt(screen, place)](const Scene& /*scene*/) { return loopsOf(aims); });
}

void PaintInput::apply(const Reacher& reacher) {
    const auto paint = [reacher, settings = m_settings](Project& project, Progress& /*progress*/) {
        paintReach(project, reacher(project.scene), settings.tool, settings.strength);
    };
    // A job would lock the panels for a moment, and swallow the second half of a double click.
    constexpr size_t DoneInAMoment = 200'000;
    if (count(m_document.scene().placements()).triangles > DoneInAMoment) {
        m_jobs.edit(Text::tr("Paint"), paint);
        return;
    }
    Project project = m_document.project();
    Progress progress;
    paint(project, progress);
    m_document.replace(Text::tr("Paint"), std::move(project));
}

bool PaintInput::hover(const Screen& screen, const std::optional<QPointF>& place) {
    const BrushSettings& settings = m_viewport.options().brush;
    std::optional<Brush> brush;
    const auto footprint =
        place && ready()
            ? brush.emplace(m_document.shown().scene, screen, settings, m_document.selectedNodes()).footprintAt(*place)
            : std::nullopt;
    m_overlay.setFootprint(screen, footprint);
    highlight(footprint ? aimsOf(*footprint, settings.target) : std::vector<Aim>());
    return footprint.has_value();
}

void PaintInput::highlight(std::vector<Aim> aims) {
    const BrushSettings& settings = m_viewport.options().brush;
    if (std::exchange(m_hovered, std::pair(aims, settings)) == std::pair(aims, settings)) {
        return;
    }
    m_hovering.cancel();
    const bool slow = settings.fills() && !aims.empty();
    const Reacher reacher = reacherOf(std::move(aims), settings);
    if (!slow) {
        showReach(reacher(m_document.scene()), settings.tool);
        return;
    }
    m_hovering.request([reacher, scene = m_document.scene()](Progress& /*progress*/) { return reacher(scene); },
                       [this, tool = settings.tool](std::vector<Reach> reach) { showReach(std::move(reach), tool); });
}

void PaintInput::showReach(std::vector<Reach> reach, PaintTool tool) {
    auto shown = m_viewport.highlight().reach;
    if (!shown || *shown != reach) {
        shown = reach.empty() ? nullptr : std::make_shared<const std::vector<Reach>>(std::move(reach));
    }
    m_viewport.setHighlight({shown, tool});
}

} // namespace facetry
