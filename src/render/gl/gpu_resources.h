#pragma once

#include "render/cache/environment_cache.h"
#include "render/cache/mesh_cache.h"
#include "render/cache/texture_cache.h"
#include "render/gl/steps.h"
#include "render/gl/texture_units.h"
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
    /// It grows with each program, mesh and map that is made ready, which a later frame need not do again.
    size_t preparations() const { return programs.count() + meshes.uploads() + textures.uploads(); }
    /// Sends what has been prepared in the background, with a pause after each slice.
    Steps uploadArrivals();
    /// Whether it is time for a pause, after work that is worth so many triangles. A GPU works while the caller goes
    /// on, so there only preparations count.
    bool spend(size_t triangles);
    /// Runs to the end, or until the deadline has passed, and says which. A software renderer holds every triangle
    /// until it is drawn, so at most two stretches between pauses are under way.
    bool run(Steps& steps, QDeadlineTimer deadline = QDeadlineTimer::Forever);

    void waitForOlderStretch();

    /// Also the most in one call, since a GPU's watchdog dislikes a long one.
    static constexpr size_t TrianglesToAPause = 25'000;

    Gl& gl;
    Programs programs;
    MeshCache meshes;
    TextureCache textures;
    EnvironmentCache environment;
    GlName noVertices;
    GlName someIndices;
    bool software;
    /// One unit is left for the driver, since some need one to imitate what their hardware lacks.
    size_t unitsForMaps =
        static_cast<size_t>(std::max(limitOf(gl, GL_MAX_TEXTURE_IMAGE_UNITS) - UnitsBesideMaps - 1, 1));
    QStringList warnings;
    size_t preparedAtLastPause = 0;
    size_t spent = 0;
    Fence lastStretch; ///< It may still be under way while the caller of run() sees to other things.
};

/// For a framebuffer that surfaces are drawn into.
QOpenGLFramebufferObjectFormat withDepth(int samples = 0);
QOpenGLFramebufferObjectFormat withChannels(GLenum internalFormat);

} // namespace facetry
