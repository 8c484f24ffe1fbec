#pragma once

#include "editor/stroke.h"
#include "ui/viewport/viewport_overlay.h"

class QMouseEvent;

namespace facetry {

/// Turns the viewport's mouse, pen and keys into camera moves, picks, light drags and strokes.
class ViewportInput : public QObject {
public:
    ViewportInput(Document& document, Viewport& viewport);

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Drag { Nothing, Orbit, Pan, Light, Split, Paint, Cancelled };

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void zoom(const QPointF& place, double steps);
    bool beginStroke(const QMouseEvent& event);
    void continueStroke(const QMouseEvent& event);
    void cancelStroke();
    void finishDrag();
    std::optional<glm::dvec3> gizmoAt(const QPointF& place) const;
    void click(const QPointF& place);
    void hover();
    bool canPaint() const;

    Document& m_document;
    Viewport& m_viewport;
    ViewportOverlay& m_overlay;
    Drag m_drag = Drag::Nothing;
    Qt::MouseButton m_button = Qt::NoButton;
    Screen m_screen; ///< Of the pane where the drag began.
    QPointF m_pressed;
    std::optional<QPointF> m_cursor;
    bool m_moved = false;
    float m_pressure = 1;
    std::optional<Stroke> m_stroke;
    QTimer m_hoverSoon;
};

} // namespace facetry
