#include "render/renderer.h"

#include "base/errors.h"
#include "geometry/math/transform.h"
#include "render/cache/texture_needs.h"

namespace facetry {
namespace {

constexpr int Samples = 4;
constexpr int TileSide = 2048;

} // namespace

Renderer::Renderer(const std::function<void()>& whenReady) : m_gpu(currentGl(), whenReady), m_gl(m_gpu.gl) {}

void Renderer::beginFrame() {
    m_paused.reset();
    m_gpu.meshes.collectGarbage();
    m_gpu.textures.collectGarbage();
    m_marks.collectGarbage();
}

QStringList Renderer::takeWarnings() {
    QStringList warnings = m_gpu.textures.takeWarnings() + std::exchange(m_gpu.warnings, {});
    warnings.removeDuplicates();
    return warnings;
}

Steps Renderer::drawSurfaces(const Frame& frame, SurfacePass::Style style) {
    const bool shaded = style == SurfacePass::Style::Shaded && !frame.view.paintView;
    SurfacePass pass(m_gpu, frame, frame.view, frame.space, style,
                     shaded ? m_effects.onSurfaces() : std::span<const SurfaceEffect* const>());
    co_yield pass.draw();
}

Steps Renderer::drawDepthPrepass(const Frame& frame) {
    // On the processor, shading a hidden pixel costs far more than drawing a light scene twice.
    const bool costly = !m_effects.onSurfaces().empty() || frame.hasMode(Mode::Pbr);
    if (m_gpu.software && costly && frame.load <= DraftTriangles / 2) {
        const NoColors depthOnly(m_gl);
        co_yield drawSurfaces(frame, SurfacePass::Style::DepthPrepass);
    }
}

Steps Renderer::drawTile(const Frame& frame) {
    const Project& project = frame.project;
    const View& view = frame.view;
    const QRect& tile = frame.tile;
    const Look& look = project.look;
    const bool multisample = look.antialiasing && !view.draft;
    // Steps that were stopped half way may have left it turned.
    m_gl.glFrontFace(GL_CCW);
    co_yield m_gpu.uploadArrivals();
    co_yield m_effects.prepare(frame);
    m_gpu.begin(m_color, tile.size(), look.background, withDepth());
    if (multisample) {
        m_gpu.begin(m_multisampled, tile.size(), look.background, withDepth(Samples));
    }
    drawBackdrop(frame);
    m_effects.drawGround(frame);
    if (look.toon.outline > 0 && !view.section && frame.hasMode(Mode::Toon)) {
        co_yield drawSurfaces(frame, SurfacePass::Style::Outline);
    }

    co_yield drawDepthPrepass(frame);
    co_yield drawSurfaces(frame, SurfacePass::Style::Shaded);
    // What follows lies outside the model's depth range, and must not be clipped by it.
    std::optional<Switch> clamping(std::in_place, m_gl, GL_DEPTH_CLAMP);
    if (view.grid) {
        drawGrid(frame);
    }
    if (view.normalLines) {
        co_yield drawSurfaces(frame, SurfacePass::Style::NormalLines);
    }
    if (view.sharpEdges || view.highlight.reach) {
        m_marks.draw(project.scene, frame.placements, view, frame.space, tile.size());
    }
    clamping.reset();
    if (multisample) {
        QOpenGLFramebufferObject::blitFramebuffer(m_color.get(), m_multisampled.get());
    }
    if (look.wire.glow > 0 && frame.hasMode(Mode::Neon)) {
        co_yield drawGlow(frame);
    }
    if (!view.selected.empty()) {
        co_yield drawOutline(frame);
    }
    m_gl.glDisable(GL_BLEND);
    // A driver may hold one of each kind, and one whose context is lost reports that for ever.
    constexpr int KindsOfErrors = 8;
    GLenum error = m_gl.glGetError();
    for (int read = 0; error != GL_NO_ERROR && read < KindsOfErrors; ++read, error = m_gl.glGetError()) {
        if (error == GL_OUT_OF_MEMORY) {
            throw Error(Text::tr("The graphics card ran out of memory."));
        }
        m_lastError = error;
    }
}

void Renderer::drawBackdrop(const Frame& frame) {
    const Look& look = frame.project.look;
    const bool opaque = look.background.a > 0;
    const bool environment = opaque && look.environment.visible && m_gpu.environment.prepare(look, frame.view.wait);
    if (!environment && !(opaque && look.backgroundTop)) {
        return;
    }
    Program& program =
        m_gpu.programs.bind({"screen.vert", environment ? "backdrop.frag" : "gradient.frag", {}, {}, "TONES"});
    program.set("region", frame.region());
    if (environment) {
        // An orthographic camera would see one colour, so the backdrop is in perspective all the same.
        const Camera& camera = frame.view.camera;
        const double height = std::tan(glm::radians(camera.fov) / 2);
        const glm::dmat3 axes = camera.axes();
        program.set("toDirection", glm::mat3(axes[0] * height * frame.view.aspect(), axes[1] * height, -axes[2]));
        setToneUniforms(program, look);
        m_gpu.environment.bind(program, look);
    } else {
        program.set("bottom", glm::vec3(look.background));
        program.set("top", *look.backgroundTop);
    }
    m_gl.glDisable(GL_DEPTH_TEST);
    m_gpu.coverViewport();
    m_gl.glEnable(GL_DEPTH_TEST);
}

void Renderer::drawGrid(const Frame& frame) {
    const Look& look = frame.project.look;
    const Camera& camera = frame.view.camera;
    const glm::dmat3 axes = look.floorAxes();
    const double seen = camera.halfHeightAt(camera.distance());
    const double cell = std::pow(10.0, std::floor(std::log10(seen / 1.5)));
    const double reach = 3 * seen;
    // The model stands on the grid, which sits a little lower so as not to flicker through a floor.
    const Box model = frame.view.restBounds.value_or(frame.bounds);
    const glm::dvec3 centre(glm::dvec2(camera.target * axes),
                            model.empty() ? 0 : glm::dot(model.min, axes[2]) - 2e-3 * seen);
    const bool darkBackground = luminance(look.background) < 0.5F;

    Program& program = m_gpu.programs.bind({"grid.vert", "grid.frag"});
    program.set("viewProjection", frame.space.viewProjection);
    program.set("plane", glm::mat4(frame.space.fromWorld * translation(axes * centre) * glm::dmat4(axes * reach)));
    program.set("centre", glm::vec2(glm::mod(glm::dvec2(centre) / cell, 10.0)));
    program.set("reach", static_cast<float>(reach / cell));
    program.set("ink", glm::vec3(darkBackground ? 1 : 0));
    m_gpu.blendOver();
    m_gl.glBindVertexArray(m_gpu.noVertices.id());
    m_gl.glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    m_gl.glDisable(GL_BLEND);
}

Steps Renderer::drawGlow(const Frame& frame) {
    // Drawn small for the whole view, so that it has one size in proportion and tiles show no seams.
    constexpr int GlowSide = 480;
    const View reduced = frame.view.resized(frame.view.size.scaled(GlowSide, GlowSide, Qt::KeepAspectRatio));
    const RenderSpace space(reduced, frame.bounds, {{}, reduced.size});
    m_gpu.begin(m_glow[1], reduced.size, glm::vec4(0));
    m_gpu.begin(m_glow[0], reduced.size, glm::vec4(0), withDepth());
    SurfacePass pass(m_gpu, frame, reduced, space, SurfacePass::Style::Glow);
    co_yield pass.draw();
    for (const int axis : {0, 1}) {
        m_gpu.beginScreenPass("blur.frag", m_glow[axis], m_glow[1 - axis])
            .set("stride", glm::vec2(1 - axis, axis) * 1.5F / toVec2(reduced.size));
        m_gpu.coverViewport();
    }
    Program& program = m_gpu.beginScreenPass("glow.frag", m_glow[0], m_color);
    program.set("region", frame.region());
    program.set("strength", frame.project.look.wire.glow);
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_COLOR);
    m_gpu.coverViewport();
}

Steps Renderer::drawOutline(const Frame& frame) {
    m_gpu.begin(m_mask, frame.tile.size(), glm::vec4(0));
    co_yield drawSurfaces(frame, SurfacePass::Style::Silhouette);
    m_gpu.beginScreenPass("outline.frag", m_mask, m_color)
        .set("stride", static_cast<float>(2 * frame.view.pixelRatio) / toVec2(frame.tile.size()));
    m_gpu.blendOver();
    m_gpu.coverViewport();
}

Steps Renderer::draw(const Project& project, const View& view, const QRect& part, GLuint framebuffer,
                     const QPoint& corner) {
    View drawn = view.resized(view.size * view.resolution);
    const QRect from(part.topLeft() * view.resolution, part.size() * view.resolution);
    std::optional<Frame> frame;
    frame.emplace(project, drawn, QRect({}, drawn.size));
    const bool mayBeSlow = m_gpu.software || view.draftShare < 1;
    const std::optional<Project> merged = mayBeSlow ? m_merged.replacing(*frame) : std::nullopt;
    if (merged) {
        drawn.selected.clear();
        frame.emplace(*merged, drawn, QRect({}, drawn.size));
    }
    co_yield drawTile(*frame);
    // Copying waits for all that is under way, which should be one stretch at most.
    co_yield Steps::Pause();
    m_gl.glBindFramebuffer(GL_READ_FRAMEBUFFER, m_color->handle());
    m_gl.glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    m_gl.glBlitFramebuffer(from.x(), from.y(), from.x() + from.width(), from.y() + from.height(), corner.x(),
                           corner.y(), corner.x() + part.width(), corner.y() + part.height(), GL_COLOR_BUFFER_BIT,
                           view.resolution < 1 ? GL_LINEAR : GL_NEAREST);
    m_gl.glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
}

bool Renderer::run(Steps& steps, QDeadlineTimer deadline) {
    if (const auto paused = std::exchange(m_paused, std::nullopt)) {
        m_gl.glBindFramebuffer(GL_FRAMEBUFFER, paused->first);
        m_gl.glViewport(0, 0, paused->second[2], paused->second[3]);
    }
    if (m_gpu.run(steps, deadline)) {
        return true;
    }
    auto& [framebuffer, viewport] = m_paused.emplace();
    m_gl.glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer);
    m_gl.glGetIntegerv(GL_VIEWPORT, viewport.data());
    return false;
}

QImage Renderer::picture(const Project& project, const View& view) {
    m_gpu.textures.load(textureNeedsOf({project, view, QRect({}, view.size)}, m_gpu.textures));
    QImage image;
    Steps steps = drawPicture(project, view, image);
    m_gpu.run(steps);
    return image;
}

Steps Renderer::startPicture(const Project& project, const View& view, QImage& image) {
    m_paused.reset();
    return drawPicture(project, view, image);
}

Steps Renderer::drawPicture(const Project& project, const View& view, QImage& image) {
    const bool opaque = project.look.background.a == 1;
    image = QImage(view.size, opaque ? QImage::Format_RGBX8888 : QImage::Format_RGBA8888_Premultiplied);
    if (image.isNull()) {
        throw Error(Text::tr("There is not enough memory."));
    }
    for (int y = 0; y < image.height(); y += TileSide) {
        for (int x = 0; x < image.width(); x += TileSide) {
            const QRect tile = QRect(x, y, TileSide, TileSide) & image.rect();
            const Frame frame(project, view, tile);
            co_yield drawTile(frame);
            // Reading waits for all that is under way, which should be one stretch at most.
            co_yield Steps::Pause();
            m_color->bind();
            m_gl.glPixelStorei(GL_PACK_ROW_LENGTH, image.width());
            m_gl.glReadPixels(0, 0, tile.width(), tile.height(), GL_RGBA, GL_UNSIGNED_BYTE,
                              image.scanLine(y) + ptrdiff_t{x} * 4);
            m_gl.glPixelStorei(GL_PACK_ROW_LENGTH, 0);
        }
    }
    flipRows(image);
    image.convertTo(opaque ? QImage::Format_RGB32 : QImage::Format_ARGB32);
}

} // namespace facetry
