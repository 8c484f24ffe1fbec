#include "render/effects/ground_shadow.h"

namespace facetry {
namespace {

/// Each light's share of all the light that falls on a level floor at `place`.
std::vector<glm::vec3> sharesOfLight(const Lighting& lighting, const Look& look, const glm::dvec3& place) {
    float total = luminance(lighting.ambientColor) * lighting.ambientIntensity + GroundShadow::skyLight(look);
    std::vector<glm::vec3> shares;
    for (const Light& light : lighting.lights) {
        const glm::dvec3 toLight = unitOr(light.type == LightType::Point ? light.position - place : -light.direction);
        const auto facing = static_cast<float>(std::max(glm::dot(toLight, look.upVector()), 0.0));
        shares.emplace_back(luminance(light.color) * light.intensity * facing);
        total += shares.back().x;
    }
    for (glm::vec3& share : shares) {
        share /= std::max(total, 1e-6F);
    }
    return shares;
}

} // namespace

float GroundShadow::skyLight(const Look& look) {
    constexpr float Typical = 0.2F;
    return look.environment.map && look.mode == Mode::Pbr ? Typical * look.environment.intensity : 0;
}

void GroundShadow::prepare(const Frame& frame, const Lighting& lighting, const ShadowMaps& maps) {
    const Look& look = frame.project.look;
    Box model = outlineBounds(frame.placements);
    if (const std::optional<Box>& rest = frame.view.restBounds) {
        model.add(*rest);
        model = standingBounds(model, *rest, look);
    }
    const glm::dmat3 axes = look.floorAxes();
    const glm::dvec3 size = glm::abs(model.size() * axes);
    const glm::dvec3 centre = model.centre() - axes[2] * size.z / 2.0;
    // Far enough for the shadow of a low sun, which fades towards the rim.
    const double reach = 0.7 * glm::length(glm::dvec2(size)) + 2 * size.z;
    m_plane = translation(centre) * glm::dmat4(axes * reach);

    constexpr QSize Size(448, 448);
    for (Framebuffer& picture : m_pictures) {
        m_gpu.begin(picture, Size, glm::vec4(0), withChannels(GL_RGBA16F));
    }
    std::vector<Light> lights = lighting.lights;
    lights.push_back(probe(look));
    Program& program = m_gpu.programs.bind(
        {"screen.vert", "ground_cast.frag", {}, {}, "SHADOWS LIGHTS=" + QByteArray::number(lights.size())});
    program.set("plane", glm::mat4(frame.space.fromWorld * m_plane));
    program.set("modelSize", static_cast<float>(model.diagonal() * frame.space.scale));
    program.set("lightPlace", placesOf(lights, frame.space));
    program.set("lightColor", sharesOfLight(lighting, look, centre));
    maps.bind(program, frame.space);
    m_gpu.coverViewport();
    for (const int axis : {0, 1}) {
        m_gpu.beginScreenPass("ground_blur.frag", m_pictures[1 - axis], m_pictures[axis])
            .set("stride", glm::vec2(1 - axis, axis) / toVec2(Size));
        m_gpu.coverViewport();
    }
}

void GroundShadow::draw(const Frame& frame) const {
    Gl& gl = m_gpu.gl;
    Program& program = m_gpu.programs.bind({"grid.vert", "ground.frag"});
    program.set("viewProjection", frame.space.viewProjection);
    program.set("plane", glm::mat4(frame.space.fromWorld * m_plane));
    // A deep tone of the backdrop, since plain black looks like dirt on a colour.
    program.set("ink", 0.3F * glm::pow(glm::vec3(frame.project.look.background), glm::vec3(4)));
    m_gpu.bindPicture(0, m_pictures[1]);
    m_gpu.blendOver();
    // From above, the floor is behind all of the model. From below it is not drawn.
    const Switch culling(gl, GL_CULL_FACE);
    const Switch clamping(gl, GL_DEPTH_CLAMP);
    gl.glCullFace(GL_BACK);
    gl.glDepthMask(GL_FALSE);
    gl.glBindVertexArray(m_gpu.noVertices.id());
    gl.glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    gl.glDepthMask(GL_TRUE);

    gl.glDisable(GL_BLEND);
}

} // namespace facetry
