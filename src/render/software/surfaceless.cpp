#include "render/software/surfaceless.h"

#ifdef Q_OS_LINUX
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <array>
#endif

namespace facetry {

#ifdef Q_OS_LINUX

namespace {

/// Null if there is none.
EGLConfig configurationOf(EGLDisplay display) {
    // Qt takes the first configuration of this kind for its offscreen surface, and the two must be the same.
    constexpr std::array<EGLint, 5> Kind{EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT,
                                         EGL_NONE};
    EGLConfig configuration = nullptr;
    EGLint found = 0;
    const bool works = eglInitialize(display, nullptr, nullptr) == EGL_TRUE && eglBindAPI(EGL_OPENGL_API) == EGL_TRUE &&
                       eglChooseConfig(display, Kind.data(), &configuration, 1, &found) == EGL_TRUE;
    return works && found == 1 ? configuration : nullptr;
}

EGLDisplay surfacelessDisplay() {
    return eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
}

} // namespace

bool SurfacelessContext::isOffered() {
    return configurationOf(surfacelessDisplay()) != nullptr;
}

SurfacelessContext::SurfacelessContext() : m_display(surfacelessDisplay()) {
    constexpr std::array<EGLint, 7> Attributes{
        EGL_CONTEXT_MAJOR_VERSION,           3,       EGL_CONTEXT_MINOR_VERSION, 3, EGL_CONTEXT_OPENGL_PROFILE_MASK,
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE};
    if (EGLConfig configuration = configurationOf(m_display)) {
        m_context = eglCreateContext(m_display, configuration, EGL_NO_CONTEXT, Attributes.data());
    }
}

SurfacelessContext::~SurfacelessContext() {
    if (exists()) {
        eglDestroyContext(m_display, m_context);
    }
}

std::unique_ptr<QOpenGLContext> SurfacelessContext::forQt() const {
    return std::unique_ptr<QOpenGLContext>(QNativeInterface::QEGLContext::fromNative(m_context, m_display));
}

#else

bool SurfacelessContext::isOffered() {
    return false;
}

SurfacelessContext::SurfacelessContext() = default;
SurfacelessContext::~SurfacelessContext() = default;

std::unique_ptr<QOpenGLContext> SurfacelessContext::forQt() const {
    return nullptr;
}

#endif

} // namespace facetry
