#include "render/gl/gl.h"

#include <QOpenGLContext>
#include <QOpenGLVersionFunctionsFactory>

namespace facetry {

QSurfaceFormat requiredFormat() {
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    // Only then does Qt learn of a driver reset, and make a new context.
    format.setOption(QSurfaceFormat::ResetNotification);
    return format;
}

Gl& currentGl() {
    QOpenGLContext* const context = QOpenGLContext::currentContext();
    const bool recent = context != nullptr && !context->isOpenGLES() && context->format().version() >= std::pair(3, 3);
    Gl* const gl = recent ? QOpenGLVersionFunctionsFactory::get<Gl>(context) : nullptr;
    if (gl == nullptr) {
        throw Error(Text::tr(
            "Facetry needs OpenGL 3.3, which this display does not offer. Update the graphics driver, or install Mesa's software renderer."));
    }
    return *gl;
}

GLint limitOf(Gl& gl, GLenum name) {
    GLint value = 0;
    gl.glGetIntegerv(name, &value);
    return value;
}

bool isSoftware(Gl& gl) {
    const QByteArray name(reinterpret_cast<const char*>(gl.glGetString(GL_RENDERER)));
    return name.contains("llvmpipe") || name.contains("softpipe") || name.contains("SwiftShader") ||
           name.contains("Software Renderer") || name.contains("Basic Render");
}

Error noRoomFor(const QSize& framebuffer) {
    return Error(Text::tr("The graphics card has no room for a picture of %1 by %2.")
                     .arg(framebuffer.width())
                     .arg(framebuffer.height()));
}

} // namespace facetry
