#include "render/effects/shadow_maps.h"

#include "render/gl/texture_units.h"

#include <glm/gtc/matrix_transform.hpp>

namespace facetry {
namespace {

constexpr int CubeFaces = 6;

/// shadows.glsl has the same axes.
glm::dmat4 cubeFaceView(const glm::dvec3& place, int face) {
    glm::dvec3 forward(0);
    glm::dvec3 up(0);
    forward[face / 2] = face % 2 == 0 ? 1 : -1;
    up[(face / 2 + 1) % 3] = 1;
    return glm::lookAt(glm::dvec3(0), forward, up) * translation(-place);
}

} // namespace

ShadowMaps::Lens ShadowMaps::lensOf(const Light& light, const Box& bounds) {
    const glm::dvec3 centre = bounds.centre();
    const double radius = 0.52 * bounds.diagonal();
    const glm::dvec3 toLight = light.type == LightType::Point ? light.position - centre : -light.direction;
    const double distance = glm::length(toLight);
    const glm::dmat4 turn(glm::transpose(Camera{unitOr(toLight, {0, 1, 0})}.axes()));
    const glm::dmat4 view = turn * translation(-centre);
    // So far off, the rays are parallel as far as floats can tell.
    constexpr double Distant = 1000;
    if (light.type == LightType::Directional || distance > Distant * radius) {
        return {0, glm::ortho(-radius, radius, -radius, radius, -radius, radius) * view, {}, 2 * radius};
    }
    // The matrices are scaled to the models, so that w stays within what a shader can hold.
    const glm::dmat4 shrink = glm::scale(glm::dmat4(1), glm::dvec3(1 / radius));
    const double away = distance / radius;
    constexpr double Outside = 1.3;
    if (away > Outside) {
        const double angle = 2 * std::asin(1 / away);
        const glm::dmat4 projection = glm::perspective(angle, 1.0, away - 1, away + 1);
        return {0, projection * translation({0, 0, -away}) * shrink * view, {}, 2 * std::tan(angle / 2) * radius};
    }
    // The faces overlap, so that a soft edge does not run off one.
    constexpr double Slope = 1.1;
    return {0, glm::perspective(2 * std::atan(Slope), 1.0, 4e-3, away + 1) * shrink, light.position,
            2 * Slope * radius};
}

Steps ShadowMaps::draw(const Frame& frame, std::span<const Light> lights) {
    m_lenses.clear();
    int layers = 0;
    for (const Light& light : lights) {
        Lens& lens = m_lenses.emplace_back(lensOf(light, frame.bounds));
        lens.firstLayer = layers;
        layers += lens.cube ? CubeFaces : 1;
    }
    constexpr int ManyLayers = 24;
    m_side = layers > ManyLayers ? 512 : 1024;
    if (!m_layers || !m_layers->fits({m_side, m_side}, layers)) {
        m_layers.emplace(m_gpu.gl, ShadowUnit, DepthLayers::Lookup::Comparison, QSize(m_side, m_side), layers);
    }
    for (const Lens& lens : m_lenses) {
        for (int face = 0; face < (lens.cube ? CubeFaces : 1); ++face) {
            const RenderSpace space =
                frame.space.seenThrough(lens.cube ? lens.toClip * cubeFaceView(*lens.cube, face) : lens.toClip);
            m_layers->begin(lens.firstLayer + face);
            SurfacePass pass(m_gpu, frame, frame.view, space, SurfacePass::Style::Shadow);
            co_yield pass.draw();
        }
    }
}

void ShadowMaps::bind(Program& program, const RenderSpace& space) const {
    const glm::dmat4 toWorld = glm::inverse(space.fromWorld);
    std::vector<glm::mat4> matrices;
    std::vector<glm::vec4> details;
    for (const Lens& lens : m_lenses) {
        matrices.emplace_back(lens.toClip * (lens.cube ? glm::dmat4(glm::dmat3(toWorld)) : toWorld));
        details.emplace_back(lens.firstLayer, lens.width * space.scale / m_side, lens.cube.has_value(), 0);
    }
    m_layers->bind();
    program.set("shadowMaps", ShadowUnit);
    program.set("toShadow", matrices);
    program.set("shadowLens", details);
}

} // namespace facetry
