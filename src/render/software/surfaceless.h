#pragma once

#include <QOpenGLContext>

#include <memory>

namespace facetry {

/// An OpenGL 3.3 context straight from EGL, which needs no display server. Qt's eglfs platform cannot make one,
/// because it insists on a configuration that can also draw to windows.
class SurfacelessContext {
public:
    SurfacelessContext();
    ~SurfacelessContext();
    Q_DISABLE_COPY_MOVE(SurfacelessContext)

    static bool isOffered();
    bool exists() const { return m_context != nullptr; }
    /// Qt's handle to the context, which must go before this does. Only for the eglfs platform.
    std::unique_ptr<QOpenGLContext> forQt() const;

private:
    void* m_display = nullptr;
    void* m_context = nullptr;
};

} // namespace facetry
