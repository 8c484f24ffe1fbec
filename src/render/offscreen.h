#pragma once

#include "render/renderer.h"
#include "render/surfaceless.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace facetry {

using SurfacePtr = std::shared_ptr<QOffscreenSurface>;

/// Call on the main thread. Any thread may use the result, and let go of it.
SurfacePtr makeSurface();

/// An OpenGL 3.3 context with no window, current on this thread while it lives. Throws an Error if there can be none.
class OffscreenContext {
public:
    explicit OffscreenContext(SurfacePtr surface = makeSurface());

private:
    SurfacePtr m_surface;
    std::optional<SurfacelessContext> m_surfaceless;
    std::unique_ptr<QOpenGLContext> m_context;
};

} // namespace facetry
