#include "render/offscreen.h"

#include <QGuiApplication>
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
    if (QGuiApplication::platformName() == "eglfs" && m_surfaceless.emplace().exists()) {
        m_context = m_surfaceless->forQt();
    } else {
        m_context = std::make_unique<QOpenGLContext>();
        m_context->setFormat(requiredFormat());
        m_context->create();
    }
    if (m_context && m_context->isValid()) {
        m_context->makeCurrent(m_surface.get());
    }
    currentGl();
}

} // namespace facetry
