#pragma once

#include "base/errors.h"

#include <QImage>
#include <QOpenGLFunctions_3_3_Core>
#include <QSize>
#include <QSurfaceFormat>

#include <utility>

namespace facetry {

using Gl = QOpenGLFunctions_3_3_Core;

/// OpenGL 3.3 core. Facetry draws into framebuffers of its own, so the surface needs no depth or samples.
QSurfaceFormat requiredFormat();

/// The current context's functions. Throws an Error that explains if it is too old, or there is none.
Gl& currentGl();
GLint limitOf(Gl& gl, GLenum name);

/// Whether the processor does the drawing.
bool isSoftware(Gl& gl);

Error noRoomFor(const QSize& framebuffer);

/// A driver takes in this many bytes in a few milliseconds.
constexpr size_t UploadSliceBytes = size_t{8} << 20U;

/// An OpenGL object, deleted with this. Its context must be current at both ends.
class GlName {
public:
    using Create = void (Gl::*)(GLsizei, GLuint*);
    using Delete = void (Gl::*)(GLsizei, const GLuint*);

    GlName() = default;
    GlName(Gl& gl, Create create, Delete destroy) : m_gl(&gl), m_delete(destroy) { (gl.*create)(1, &m_name); }
    GlName(GlName&& other) noexcept { *this = std::move(other); }
    GlName& operator=(GlName&& other) noexcept {
        std::swap(m_gl, other.m_gl);
        std::swap(m_delete, other.m_delete);
        std::swap(m_name, other.m_name);
        return *this;
    }
    Q_DISABLE_COPY(GlName)
    ~GlName() {
        if (m_name != 0) {
            (m_gl->*m_delete)(1, &m_name);
        }
    }

    static GlName buffer(Gl& gl) { return {gl, &Gl::glGenBuffers, &Gl::glDeleteBuffers}; }
    static GlName texture(Gl& gl) { return {gl, &Gl::glGenTextures, &Gl::glDeleteTextures}; }
    static GlName vertexArray(Gl& gl) { return {gl, &Gl::glGenVertexArrays, &Gl::glDeleteVertexArrays}; }

    GLuint id() const { return m_name; }

private:
    Gl* m_gl = nullptr;
    Delete m_delete = nullptr;
    GLuint m_name = 0;
};

/// Has a capability on while it lives, if it is wanted.
class Switch {
public:
    Switch(Gl& gl, GLenum capability, bool wanted = true) : m_gl(gl), m_capability(capability) {
        if (wanted) {
            gl.glEnable(capability);
        }
    }
    ~Switch() { m_gl.glDisable(m_capability); }
    Q_DISABLE_COPY_MOVE(Switch)

private:
    Gl& m_gl;
    GLenum m_capability;
};

/// OpenGL reads the bottom row first.
inline void flipRows(QImage& image) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 9, 0)
    image.flip();
#else
    image.mirror();
#endif
}

/// Lets only depth be written while it lives.
class NoColors {
public:
    explicit NoColors(Gl& gl) : m_gl(gl) { gl.glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE); }
    ~NoColors() { m_gl.glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE); }
    Q_DISABLE_COPY_MOVE(NoColors)

private:
    Gl& m_gl;
};

} // namespace facetry
