#pragma once

#include "ui/viewport/paint_input.h"

class QMouseEvent;

namespace facetry {

/// Turns the viewport's mouse, pen and keys into camera moves, picks, light drags and strokes.
class ViewportInput : public QObject {
public:
    ViewportInput(Document& document, Viewport& viewport, JobRunner& jobs);

    bool eventFilter(QObject* watched, QEvent* event) override;
    bool dragging() const { return m_drag != Drag::Nothing; }

private:
    /// With Ctrl held, a press in paint mode is Undecided: a click selects, and a drag paints the other way.
    enum class Drag { Nothing, Orbit, Pan, Light, Split, Section, Paint, Undecided, Cancelled };

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void zoom(const QPointF& place, double steps);
    Drag beginPainting(const QMouseEvent& event);
    float pressureOf(const QMouseEvent& event) const;
    void cancelStroke();
    void finishDrag();
    std::optional<glm::dvec3> gizmoAt(const QPointF& place) const;
    void click(const QPointF& place, Qt::KeyboardModifiers modifiers);
    void select(const QPointF& place, bool adding);
    void measure(const QPointF& place);
    void hover();

    Document& m_document;
    Viewport& m_viewport;
    ViewportOverlay& m_overlay;
    JobRunner& m_jobs;
    PaintInput m_painting;
    Drag m_drag = Drag::Nothing;
    Qt::MouseButton m_button = Qt::NoButton;
    Screen m_screen; ///< Of the pane where the drag began.
    QPointF m_pressed;
    std::optional<QPointF> m_cursor;
    bool m_moved = false;
    bool m_paintedLast = false; ///< Whether the last press began to paint.
    float m_pressure = 1;

    QTimer m_hoverSoon;
};

} // namespace facetry
