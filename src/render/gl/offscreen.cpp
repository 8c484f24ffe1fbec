#include "render/gl/offscreen.h"

#include <QGuiApplication>

namespace facetry {

OffscreenContext::OffscreenContext() {
    m_surface.setFormat(requiredFormat());
    m_surface.create();
    if (QGuiApplication::platformName() == "eglfs" && m_surfaceless.emplace().exists()) {
        m_context = m_surfaceless->forQt();
    } else {
        m_context = std::make_unique<QOpenGLContext>();
        m_context->setFormat(requiredFormat());
        m_context->create();
    }
    if (m_context && m_context->isValid()) {
        m_context->makeCurrent(&m_surface);
    }
    currentGl();
}

} // namespace facetry
