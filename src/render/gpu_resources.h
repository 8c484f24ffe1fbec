#pragma once

#include "render/environment_cache.h"
#include "render/mesh_cache.h"
#include "render/texture_cache.h"

#include <QOpenGLFramebufferObject>

namespace facetry {

using Framebuffer = std::unique_ptr<QOpenGLFramebufferObject>;

/// What every pass draws with.
struct GpuResources {
    GpuResources(Gl& functions, const std::function<void()>& whenReady)
        : gl(functions), meshes(functions, whenReady), textures(functions), environment(functions, whenReady),
          noVertices(GlName::vertexArray(functions)) {}

    /// Binds and clears the framebuffer, after making it anew if it does not fit.
    void begin(Framebuffer& framebuffer, const QSize& size, const glm::vec4& color,
               const QOpenGLFramebufferObjectFormat& format = {});
    /// Gets ready to draw over all that `target` holds, with the picture of `source` on the first unit.
    Program& beginScreenPass(const char* shader, const Framebuffer& source, const Framebuffer& target);
    void bindPicture(int unit, const Framebuffer& source);
    /// With the bound program, whose vertex stage is screen.vert.
    void coverViewport();
    /// Blends premultiplied colours from here on.
    void blendOver();

    Gl& gl;
    Programs programs;
    MeshCache meshes;
    TextureCache textures;
    EnvironmentCache environment;
    GlName noVertices;
};

/// For a framebuffer that surfaces are drawn into.
QOpenGLFramebufferObjectFormat withDepth(int samples = 0);
QOpenGLFramebufferObjectFormat withChannels(GLenum internalFormat);

} // namespace facetry
