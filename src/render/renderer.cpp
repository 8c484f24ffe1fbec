#include "render/renderer.h"

#include "geometry/transform.h"
#include "scene/errors.h"
#include "scene/measure.h"

namespace facetry {
namespace {

constexpr int Samples = 4;
constexpr int TileSide = 2048;

glm::vec2 toVec2(const QSize& size) {
    return {size.width(), size.height()};
}

} // namespace

struct Renderer::Frame {
    const Project& project;
    const View& view;
    QRect tile;
    std::vector<Placement> placements = project.scene.placements();
    Box bounds = roughBounds(placements);
    RenderSpace space{view, bounds, tile};
    Counts counts = count(placements);
    size_t load = std::max(counts.triangles, counts.vertices / 2);

    /// The corner and size of the tile, as shares of the view.
    glm::vec4 region() const {
        return {glm::vec2(tile.x(), tile.y()) / toVec2(view.size), toVec2(tile.size()) / toVec2(view.size)};
    }
};

Renderer::Renderer(const std::function<void()>& whenReady)
    : m_gpu(currentGl(), whenReady), m_gl(m_gpu.gl), m_noVertices(GlName::vertexArray(m_gl)) {}

void Renderer::beginFrame() {
    m_gpu.meshes.collectGarbage();
    m_gpu.textures.collectGarbage();
    m_marks.collectGarbage();
}

void Renderer::begin(Framebuffer& framebuffer, const QSize& size, int samples, const glm::vec4& color) {
    if (!framebuffer || framebuffer->size() != size) {
        QOpenGLFramebufferObjectFormat format;
        format.setAttachment(QOpenGLFramebufferObject::CombinedDepthStencil);
        format.setSamples(samples);
        framebuffer.reset();
        framebuffer = std::make_unique<QOpenGLFramebufferObject>(size, format);
    }
    if (!framebuffer->bind()) {
        framebuffer.reset();
        throw Error(
            Text::tr("The graphics card has no room for a picture of %1 by %2.").arg(size.width()).arg(size.height()));
    }
    m_gl.glViewport(0, 0, size.width(), size.height());
    m_gl.glDepthMask(GL_TRUE);
    m_gl.glClearColor(color.r, color.g, color.b, color.a);
    m_gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    m_gl.glEnable(GL_DEPTH_TEST);
    m_gl.glDepthFunc(GL_LEQUAL);
    m_gl.glEnable(GL_PROGRAM_POINT_SIZE);
    m_gl.glDisable(GL_BLEND);
    m_gl.glDisable(GL_CULL_FACE);
}

void Renderer::drawSurfaces(const Frame& frame, const View& view, const RenderSpace& space, SurfacePass::Style style) {
    const bool selection = style == SurfacePass::Style::Silhouette;
    SurfacePass(m_gpu, frame.project, view, space, style)
        .draw(selection ? frame.project.scene.placementsUnder(view.selected) : frame.placements, frame.load);
}

void Renderer::drawTile(const Project& project, const View& view, const QRect& tile) {
    const Frame frame{project, view, tile};
    const Look& look = project.look;
    const bool multisample = look.antialiasing && !view.draft;
    begin(m_color, tile.size(), 0, look.background);
    if (multisample) {
        begin(m_multisampled, tile.size(), Samples, look.background);
    }
    drawBackdrop(frame);
    drawSurfaces(frame, view, frame.space, SurfacePass::Style::Shaded);
    // What follows lies outside the model's depth range, and must not be clipped by it.
    m_gl.glEnable(GL_DEPTH_CLAMP);
    if (view.grid) {
        drawGrid(frame);
    }
    if (view.normalLines) {
        drawSurfaces(frame, view, frame.space, SurfacePass::Style::NormalLines);
    }
    if (view.sharpEdges || view.highlight.reach) {
        m_marks.draw(project.scene, frame.placements, view, frame.space, tile.size());
    }
    m_gl.glDisable(GL_DEPTH_CLAMP);
    if (multisample) {
        QOpenGLFramebufferObject::blitFramebuffer(m_color.get(), m_multisampled.get());
    }
    const auto neon = [&](const Material& material) { return view.mode.value_or(look.modeOf(material)) == Mode::Neon; };
    if (look.wire.glow > 0 && !view.paintView && std::ranges::any_of(project.scene.materials, neon)) {
        drawGlow(frame);
    }
    if (!view.selected.empty()) {
        drawOutline(frame);
    }
    m_gl.glDisable(GL_BLEND);
    if (m_gl.glGetError() == GL_OUT_OF_MEMORY) {
        throw Error(Text::tr("The graphics card ran out of memory."));
    }
}

void Renderer::drawBackdrop(const Frame& frame) {
    const Look& look = frame.project.look;
    if (!look.environment.visible || look.background.a == 0 || !m_gpu.environment.prepare(look, frame.view.wait)) {
        return;
    }
    // An orthographic camera would see one colour, so the backdrop is in perspective all the same.
    const Camera& camera = frame.view.camera;
    const double height = std::tan(glm::radians(camera.fov) / 2);
    const glm::dmat3 axes = camera.axes();
    Program& program = m_gpu.programs.bind({"screen.vert", "backdrop.frag", {}, {}, "TONES"});
    program.set("toDirection", glm::mat3(axes[0] * height * frame.view.aspect(), axes[1] * height, -axes[2]));
    program.set("region", frame.region());
    setToneUniforms(program, look);
    m_gpu.environment.bind(program, look);
    m_gl.glDepthMask(GL_FALSE);
    m_gl.glBindVertexArray(m_noVertices.id());
    m_gl.glDrawArrays(GL_TRIANGLES, 0, 3);
    m_gl.glDepthMask(GL_TRUE);
}

void Renderer::drawGrid(const Frame& frame) {
    const Look& look = frame.project.look;
    const Camera& camera = frame.view.camera;
    const glm::dmat3 axes(look.upright({1, 0, 0}), look.upright({0, 0, -1}), look.upVector());
    const double seen = camera.halfHeightAt(camera.distance());
    const double cell = std::pow(10.0, std::floor(std::log10(seen / 1.5)));
    const double reach = 3 * seen;
    // The model stands on the grid, which sits a little lower so as not to flicker through a floor.
    const Box model = frame.view.restBounds.value_or(frame.bounds);
    const glm::dvec3 centre(glm::dvec2(camera.target * axes),
                            model.empty() ? 0 : glm::dot(model.min, axes[2]) - 2e-3 * seen);
    const bool darkBackground = glm::dot(glm::vec3(look.background), glm::vec3(0.3F, 0.6F, 0.1F)) < 0.5F;

    Program& program = m_gpu.programs.bind({"grid.vert", "grid.frag"});
    program.set("viewProjection", frame.space.viewProjection);
    program.set("plane", glm::mat4(frame.space.fromWorld * translation(axes * centre) * glm::dmat4(axes * reach)));
    program.set("centre", glm::vec2(glm::mod(glm::dvec2(centre) / cell, 10.0)));
    program.set("reach", static_cast<float>(reach / cell));
    program.set("ink", glm::vec3(darkBackground ? 1 : 0));
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    m_gl.glBindVertexArray(m_noVertices.id());
    m_gl.glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    m_gl.glDisable(GL_BLEND);
}

Program& Renderer::beginScreenPass(const char* shader, const Framebuffer& source, const Framebuffer& target) {
    target->bind();
    m_gl.glViewport(0, 0, target->width(), target->height());
    m_gl.glDisable(GL_DEPTH_TEST);
    m_gl.glActiveTexture(GL_TEXTURE0);
    m_gl.glBindSampler(0, 0);
    m_gl.glBindTexture(GL_TEXTURE_2D, source->texture());
    m_gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    m_gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    m_gl.glBindVertexArray(m_noVertices.id());
    return m_gpu.programs.bind({"screen.vert", shader});
}

void Renderer::drawGlow(const Frame& frame) {
    // Drawn small for the whole view, so that it has one size in proportion and tiles show no seams.
    constexpr int GlowSide = 480;
    View reduced = frame.view;
    reduced.size = frame.view.size.scaled(GlowSide, GlowSide, Qt::KeepAspectRatio).expandedTo({1, 1});
    reduced.pixelRatio *= static_cast<double>(reduced.size.width()) / frame.view.size.width();
    begin(m_glow[1], reduced.size, 0, glm::vec4(0));
    begin(m_glow[0], reduced.size, 0, glm::vec4(0));
    drawSurfaces(frame, reduced, RenderSpace(reduced, frame.bounds, {{}, reduced.size}), SurfacePass::Style::Glow);
    for (const int axis : {0, 1}) {
        beginScreenPass("blur.frag", m_glow[axis], m_glow[1 - axis])
            .set("stride", glm::vec2(1 - axis, axis) * 1.5F / toVec2(reduced.size));
        m_gl.glDrawArrays(GL_TRIANGLES, 0, 3);
    }
    Program& program = beginScreenPass("glow.frag", m_glow[0], m_color);
    program.set("region", frame.region());
    program.set("strength", frame.project.look.wire.glow);
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_COLOR);
    m_gl.glDrawArrays(GL_TRIANGLES, 0, 3);
}

void Renderer::drawOutline(const Frame& frame) {
    begin(m_mask, frame.tile.size(), 0, glm::vec4(0));
    drawSurfaces(frame, frame.view, frame.space, SurfacePass::Style::Silhouette);
    beginScreenPass("outline.frag", m_mask, m_color)
        .set("stride", static_cast<float>(2 * frame.view.pixelRatio) / toVec2(frame.tile.size()));
    m_gl.glEnable(GL_BLEND);
    m_gl.glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    m_gl.glDrawArrays(GL_TRIANGLES, 0, 3);
}

void Renderer::draw(const Project& project, const View& view, const QRect& part, GLuint framebuffer,
                    const QPoint& corner) {
    drawTile(project, view, {{}, view.size});
    m_gl.glBindFramebuffer(GL_READ_FRAMEBUFFER, m_color->handle());
    m_gl.glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    m_gl.glBlitFramebuffer(part.x(), part.y(), part.x() + part.width(), part.y() + part.height(), corner.x(),
                           corner.y(), corner.x() + part.width(), corner.y() + part.height(), GL_COLOR_BUFFER_BIT,
                           GL_NEAREST);
    m_gl.glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
}

QImage Renderer::picture(const Project& project, const View& view) {
    const bool opaque = project.look.background.a == 1;
    QImage image(view.size, opaque ? QImage::Format_RGBX8888 : QImage::Format_RGBA8888_Premultiplied);
    if (image.isNull()) {
        throw Error(Text::tr("There is not enough memory."));
    }
    for (int y = 0; y < image.height(); y += TileSide) {
        for (int x = 0; x < image.width(); x += TileSide) {
            const QRect tile = QRect(x, y, TileSide, TileSide) & image.rect();
            drawTile(project, view, tile);
            m_color->bind();
            m_gl.glPixelStorei(GL_PACK_ROW_LENGTH, image.width());
            m_gl.glReadPixels(0, 0, tile.width(), tile.height(), GL_RGBA, GL_UNSIGNED_BYTE,
                              image.scanLine(y) + ptrdiff_t{x} * 4);
            m_gl.glPixelStorei(GL_PACK_ROW_LENGTH, 0);
        }
    }
    image.mirror();
    image.convertTo(opaque ? QImage::Format_RGB32 : QImage::Format_ARGB32);
    return image;
}

} // namespace facetry
