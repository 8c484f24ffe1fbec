#include "ui/tools/paint/early_stroke_tool.h"

#include "editor/tools/picker.h"

namespace facetry {

EarlyStrokeTool::EarlyStrokeTool(Document& document, Viewport& viewport, JobRunner& jobs, PaintTool& paint)
    : ViewportTool(document, viewport), m_jobs(jobs), m_paint(paint) {
    connect(&viewport, &Viewport::optionsChanged, this, &EarlyStrokeTool::handOverIfReady);
    // In another pose, the path would lie over other faces.
    connect(&document, &Document::playheadChanged, this, &EarlyStrokeTool::drop);
}

Grab EarlyStrokeTool::press(const Pointer& pointer) {
    if (m_held && pointer.doubleClick) {
        m_held->secondClick = pointer;
        return Grab::Drag;
    }
    m_paint.prepareFields();
    if (document().locked() || !m_paint.preparing() ||
        !Picker(document().shown().scene).cast(pointer.screen.rayAt(pointer.place))) {
        return Grab::Pass;
    }
    m_held = {options().brush, {pointer}, std::nullopt};
    return pointer.modifiers.testFlag(Qt::ControlModifier) ? Grab::DragOrClick : Grab::Drag;
}

void EarlyStrokeTool::drag(const Pointer& pointer) {
    if (!m_held) {
        m_paint.drag(pointer);
    } else if (m_job.isNull()) {
        m_held->path.push_back(pointer);
    }
}

void EarlyStrokeTool::release() {
    if (!m_held) {
        m_paint.release();
    } else if (m_held->path.front().modifiers.testFlag(Qt::ControlModifier) && !m_held->path.back().moved) {
        // That click selects.
        drop();
    } else if (m_job.isNull()) {
        m_job = m_jobs.beginSliced(Text::tr("Paint"), JobRunner::Kind::Reading);
        connect(m_job, &QObject::destroyed, this, [this] { m_held.reset(); });
    }
}

bool EarlyStrokeTool::cancel() {
    drop();
    return m_paint.cancel();
}

void EarlyStrokeTool::drop() {
    m_held.reset();
    if (!m_job.isNull()) {
        m_jobs.endSliced();
    }
}

void EarlyStrokeTool::handOverIfReady() {
    if (!m_held || m_paint.preparing()) {
        return;
    }
    const HeldDrag held = std::move(*m_held);
    const bool released = !m_job.isNull();
    drop();
    // A key may have chosen the next tool since the release.
    const BrushSettings next = options().brush;
    useBrush(held.brush);
    m_paint.press(held.path.front());
    for (const Pointer& pointer : std::span(held.path).subspan(1)) {
        m_paint.drag(pointer);
    }
    if (released) {
        m_paint.release();
    } else {
        viewport().setCursor(Qt::CrossCursor);
    }
    if (held.secondClick) {
        m_paint.press(*held.secondClick);
        m_paint.release();
    }
    useBrush(next);
}

void EarlyStrokeTool::useBrush(const BrushSettings& brush) {
    viewport().changeOptions([&](ViewOptions& changed) { changed.brush = brush; });
}

} // namespace facetry
