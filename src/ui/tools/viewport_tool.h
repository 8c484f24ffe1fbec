#pragma once

#include "editor/document/document.h"
#include "ui/viewport/viewport.h"

#include <QPainter>

namespace facetry {

/// The mouse or the pen over the viewport.
struct Pointer {
    Screen screen; ///< During a drag, that of the pane where it began.
    QPointF place;
    Qt::KeyboardModifiers modifiers;
    float pressure = 1;
    bool doubleClick = false;
    bool moved = false; ///< Further than a click would.
};

/// What a tool makes of a press of the left button.
enum class Grab {
    Pass,       ///< The next tool is asked.
    Navigate,   ///< No other tool is asked, and a drag moves the camera.
    Drag,       ///< It gets every move until the release.
    DragOrClick ///< The same, but without a move the release is a click.
};

/// Something that the user does in the viewport. ViewportInput forwards input to each tool in turn, until one takes
/// it, and ViewportOverlay lets each draw. A tool that is not in use takes and draws nothing.
class ViewportTool : public QObject {
public:
    ViewportTool(Document& document, Viewport& viewport) : m_document(document), m_viewport(viewport) {}

    virtual Grab press(const Pointer& /*pointer*/) { return Grab::Pass; }
    virtual void drag(const Pointer& /*pointer*/) {}
    virtual void release() {}
    /// Returns whether it took its drag back.
    virtual bool cancel() { return false; }
    /// Whether its drag changes the document, which no command may then change too.
    virtual bool edits() const { return false; }
    /// Returns whether it took the click.
    virtual bool click(const Pointer& /*pointer*/) { return false; }
    /// Every tool hears of this. There is no pointer during a drag, or outside the viewport.
    virtual std::optional<Qt::CursorShape> hover(const std::optional<Pointer>& /*pointer*/) { return std::nullopt; }
    virtual void paint(QPainter& /*painter*/) const {}
    /// For the status bar.
    virtual QString hint() const { return {}; }

protected:
    Document& document() const { return m_document; }
    Viewport& viewport() const { return m_viewport; }
    const ViewOptions& options() const { return m_viewport.options(); }
    bool showsOnePicture() const { return options().compare != Compare::Grid; }
    void repaint() const { emit m_viewport.overlayChanged(); }

private:
    Document& m_document;
    Viewport& m_viewport;
};

using ViewportTools = std::vector<std::unique_ptr<ViewportTool>>;

namespace overlay_colors {
constexpr QColor Accent(0xff, 0x9e, 0x26);
constexpr QColor Shadow(10, 10, 16, 150);
constexpr QColor Panel(14, 14, 20, 200);
} // namespace overlay_colors

} // namespace facetry
