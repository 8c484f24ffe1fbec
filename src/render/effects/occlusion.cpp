#include "render/effects/occlusion.h"

#include "render/gl/texture_units.h"

namespace facetry {

Steps Occlusion::draw(const Frame& frame) {
    constexpr int LongestSide = 2048;
    const QSize whole = frame.view.size;
    const View view =
        frame.view.resized(whole.scaled(whole.boundedTo({LongestSide, LongestSide}), Qt::KeepAspectRatio));
    const RenderSpace space(view, frame.bounds, {{}, view.size});
    const Camera& camera = view.camera;
    const double halfHeight = camera.halfHeightAt(camera.distance());
    const glm::dvec3 forward = -camera.axes()[2];
    // It follows the model's size, unless the camera is so close that this would fill the view.
    m_radius = static_cast<float>(std::min(0.07 * frame.bounds.diagonal(), 0.3 * halfHeight) * space.scale);
    m_toClip = space.viewProjection;
    m_toDepth = glm::dvec4(forward, 0);

    if (!m_depth || !m_depth->fits(view.size, 1)) {
        m_depth.emplace(m_gpu.gl, DepthUnit, DepthLayers::Lookup::Depth, view.size, 1);
    }
    m_depth->begin(0);
    SurfacePass pass(m_gpu, frame, view, space, SurfacePass::Style::Depth);
    co_yield pass.draw();

    constexpr glm::vec4 OpenAndFarAway(1, 1e30F, 0, 0);
    for (Framebuffer& picture : m_pictures) {
        m_gpu.begin(picture, view.size, OpenAndFarAway, withChannels(GL_RGBA32F));
    }
    Program& gather = m_gpu.programs.bind({"screen.vert", "occlusion_gather.frag"});
    m_depth->bind();
    gather.set("depths", DepthUnit);
    gather.set("fromClip", glm::mat4(glm::inverse(glm::dmat4(m_toClip))));
    gather.set("toDepth", m_toDepth);
    gather.set("radius", m_radius);
    m_gpu.coverViewport();
    co_yield Steps::Pause();
    Program& blur = m_gpu.beginScreenPass("occlusion_blur.frag", m_pictures[1], m_pictures[0]);
    blur.set("radius", m_radius);
    blur.set("strength", frame.project.look.occlusion);
    m_gpu.coverViewport();
    co_yield Steps::Pause();
}

void Occlusion::bind(Program& program, const RenderSpace& /*space*/) const {
    m_gpu.bindPicture(OcclusionUnit, m_pictures[0]);
    program.set("openness", OcclusionUnit);
    program.set("toOpenness", m_toClip);
    program.set("toDepth", m_toDepth);
    program.set("opennessRadius", m_radius);
}

} // namespace facetry
