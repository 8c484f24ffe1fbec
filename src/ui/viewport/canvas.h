#pragma once

#include "render/gl/gl.h"

#include <QWidget>

#include <functional>

namespace facetry {

/// A framebuffer that shows in a widget, and keeps its picture until it is drawn over.
class Canvas {
public:
    /// The context is current for the first two.
    struct Client {
        std::function<void()> resized; ///< The picture is lost.
        std::function<void()> paint;
        std::function<void()> release; ///< The context is about to go.
        std::function<void()> shown;
    };

    Canvas() = default;
    virtual ~Canvas() = default;
    Q_DISABLE_COPY_MOVE(Canvas)

    /// Whichever kind suits the renderer.
    static std::unique_ptr<Canvas> make(QWidget* parent, const Client& client);

    virtual QWidget& widget() = 0;
    /// Makes the context current.
    virtual void begin() = 0;
    virtual void end() = 0;
    virtual GLuint framebuffer() const = 0;
    /// Call after drawing into it.
    virtual void noteNewPicture() {}
    /// Paints, and returns what there is to see.
    virtual QImage picture() = 0;
};

} // namespace facetry
