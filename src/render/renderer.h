#pragma once

#include "render/cache/scene_lod_proxy.h"
#include "render/effects/effects.h"
#include "render/passes/marks_pass.h"

#include <QImage>

namespace facetry {

/// Draws projects, for the window and the command line alike. Its context must be current for every call,
/// and when it is made and destroyed. Calls throw an Error if a shader or the graphics memory fails.
class Renderer {
public:
    /// `whenReady` is called when a view that did not wait can be drawn in full.
    explicit Renderer(const std::function<void()>& whenReady = {});

    /// Frees what is no longer used. Call once before the views of each frame.
    void beginFrame();
    /// Copies `part` of the view to `corner` in the framebuffer. Both count from the bottom left.
    /// Until the steps have ended or been destroyed, the arguments must stay and nothing else may be drawn.
    Steps draw(const Project& project, const View& view, const QRect& part, GLuint framebuffer, const QPoint& corner);
    /// Returns whether the steps have ended. Between two calls, another framebuffer may be bound.
    bool run(Steps& steps, QDeadlineTimer deadline);
    /// Until then, a draft of a heavy mesh is no quicker than its exact picture.
    bool awaitsLodProxies() const { return m_gpu.meshes.awaitsLodProxies() || m_merged.busy(); }
    bool isUploading() const { return m_gpu.meshes.hasArrivals() || m_gpu.textures.hasArrivals(); }
    bool awaitsMaps() const { return m_gpu.textures.busy(); }
    /// Of any size: a large picture is drawn in tiles.
    QImage picture(const Project& project, const View& view);
    /// The same as steps, on the terms of draw(). Maps come as they do for a frame, and whole.
    Steps startPicture(const Project& project, const View& view, QImage& image);

    bool busy() const { return m_gpu.meshes.busy() || m_gpu.environment.busy() || m_gpu.textures.busy(); }
    QStringList takeWarnings();
    bool isOnAGpu() const { return !m_gpu.software; }
    size_t preparations() const { return m_gpu.preparations(); }
    /// GL_NO_ERROR unless the driver has refused a call.
    GLenum lastError() const { return m_lastError; }

private:
    Steps drawPicture(const Project& project, const View& view, QImage& image);
    /// Leaves the tile in m_color, with premultiplied alpha.
    Steps drawTile(const Frame& frame);
    Steps drawSurfaces(const Frame& frame, SurfacePass::Style style);
    Steps drawDepthPrepass(const Frame& frame);
    void drawBackdrop(const Frame& frame);
    void drawGrid(const Frame& frame);
    Steps drawGlow(const Frame& frame);
    Steps drawOutline(const Frame& frame);

    GpuResources m_gpu;
    Gl& m_gl;
    Effects m_effects{m_gpu};
    SceneLodProxy m_merged;
    std::optional<std::pair<GLint, std::array<GLint, 4>>> m_paused; ///< The framebuffer and viewport of the steps.
    MarksPass m_marks{m_gl, m_gpu.programs};
    GLenum m_lastError = GL_NO_ERROR;
    Framebuffer m_color;
    Framebuffer m_multisampled;
    Framebuffer m_mask;
    std::array<Framebuffer, 2> m_glow;
};

} // namespace facetry
