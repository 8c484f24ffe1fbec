#include "render/offscreen.h"

#include <QThread>

namespace facetry {

SurfacePtr makeSurface() {
    const auto release = [](QOffscreenSurface* surface) {
        surface->thread() == QThread::currentThread() ? delete surface : surface->deleteLater();
    };
    SurfacePtr surface(new QOffscreenSurface, release);
    surface->setFormat(requiredFormat());
    surface->create();
    return surface;
}

OffscreenContext::OffscreenContext(SurfacePtr surface) : m_surface(std::move(surface)) {
    m_context.setFormat(requiredFormat());
    if (m_context.create()) {
        m_context.makeCurrent(m_surface.get());
    }
    currentGl();
}

} // namespace facetry
