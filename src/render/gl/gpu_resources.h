#pragma once

#include "render/cache/environment_cache.h"
#include "render/cache/mesh_cache.h"
#include "render/cache/texture_cache.h"
#include "render/gl/steps.h"
#include "render/software/culling.h"

#include <QDeadlineTimer>
#include <QOpenGLFramebufferObject>

namespace facetry {

using Framebuffer = std::unique_ptr<QOpenGLFramebufferObject>;
using Fence = std::shared_ptr<std::remove_pointer_t<GLsync>>;

/// What every pass draws with.
struct GpuResources {
    GpuResources(Gl& functions, const std::function<void()>& whenReady)
        : gl(functions), meshes(functions, whenReady), textures(functions, whenReady),
          environment(functions, whenReady), noVertices(GlName::vertexArray(functions)),
          someIndices(GlName::buffer(functions)), software(isSoftware(functions)) {}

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
    /// Of the bound framebuffer.
    SampleGrid sampleGrid();
    /// Whether it is time for a pause, after work that is worth so many triangles.
    bool spend(size_t triangles);
    /// Runs to the end, or until the deadline has passed, and says which. A software renderer holds every triangle
    /// until it is drawn, so at most two stretches between pauses are under way.
    bool run(Steps& steps, QDeadlineTimer deadline = QDeadlineTimer::Forever);

    /// A GPU's watchdog dislikes one long call, and so does a user who wants to go on.
    static constexpr size_t TrianglesToAPause = 25'000;

    Gl& gl;
    Programs programs;
    MeshCache meshes;
    TextureCache textures;
    EnvironmentCache environment;
    GlName noVertices;
    GlName someIndices;
    bool software;
    size_t spent = 0;
    Fence lastStretch; ///< It may still be under way while the caller of run() sees to other things.
};

/// For a framebuffer that surfaces are drawn into.
QOpenGLFramebufferObjectFormat withDepth(int samples = 0);
QOpenGLFramebufferObjectFormat withChannels(GLenum internalFormat);

} // namespace facetry
