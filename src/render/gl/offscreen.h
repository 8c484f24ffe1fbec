#pragma once

#include "render/renderer.h"
#include "render/software/surfaceless.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace facetry {

/// An OpenGL 3.3 context with no window, current on this thread while it lives. Throws an Error if there can be none.
class OffscreenContext {
public:
    OffscreenContext();

    /// After another has been.
    void makeCurrent() { m_context->makeCurrent(&m_surface); }

private:
    QOffscreenSurface m_surface;
    std::optional<SurfacelessContext> m_surfaceless;
    std::unique_ptr<QOpenGLContext> m_context;
};

} // namespace facetry
