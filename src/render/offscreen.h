#pragma once

#include "render/renderer.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace facetry {

/// An OpenGL 3.3 context with no window, current while this lives. Throws an Error if there can be none.
class OffscreenContext {
public:
    OffscreenContext();

private:
    QOffscreenSurface m_surface;
    QOpenGLContext m_context;
};

} // namespace facetry
