#pragma once

#include "ui/tools/viewport_tool.h"

class QMouseEvent;

namespace facetry {

/// Forwards the viewport's mouse and pen to its tools, and moves the camera with what they leave.
class ViewportInput : public QObject {
public:
    /// The tools are asked in their order.
    ViewportInput(Document& document, Viewport& viewport, ViewportTools tools);

    bool eventFilter(QObject* watched, QEvent* event) override;
    bool dragging() const { return m_drag != Drag::Nothing; }
    /// What the mouse does now.
    QString hint() const;

private:
    enum class Drag { Nothing, Orbit, Pan, Tool, Cancelled };

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void moveCamera(const QPointF& step);
    void zoom(const QPointF& place, double steps);
    Pointer pointerOf(const QMouseEvent& event) const;
    bool editing() const { return m_drag == Drag::Tool && m_dragging->edits(); }
    void cancelDrag();
    void finishDrag();
    void hover();

    Document& m_document;
    Viewport& m_viewport;
    ViewportTools m_tools;
    std::unique_ptr<QWidget> m_overlay;
    Drag m_drag = Drag::Nothing;
    ViewportTool* m_dragging = nullptr;
    Qt::MouseButton m_button = Qt::NoButton;
    Pointer m_pressed;
    std::optional<QPointF> m_cursor;
    bool m_mayClick = false;
    bool m_moved = false;
    float m_pressure = 1;
    QTimer m_hoverSoon{this};
};

} // namespace facetry
