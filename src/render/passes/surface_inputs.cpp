// What the surface shaders are compiled with, and what they are given.
#include "render/gl/texture_units.h"
#include "render/passes/surface_pass.h"

namespace facetry {

void setToneUniforms(Program& program, const Look& look) {
    program.set("exposure", look.exposure);
    program.set("neutralTones", static_cast<int>(look.toneMapping == ToneMapping::Neutral));
}

std::vector<glm::vec4> placesOf(std::span<const Light> lights, const RenderSpace& space) {
    std::vector<glm::vec4> places;
    for (const Light& light : lights) {
        places.emplace_back(light.type == LightType::Point ? space.fromWorld * glm::dvec4(light.position, 1)
                                                           : glm::dvec4(-unitOr(light.direction), 0));
    }
    return places;
}

QByteArray SurfacePass::definesOf(const Batch& batch, const Drawable& drawable, const PaintInputs& paint) const {
    const DrawnMaterial& material = *drawable.material;
    const StreamSpec& spec = drawable.spec;
    const ModeInfo& info = modeInfo(material.mode());
    QByteArray defines = "LIGHTS=" + QByteArray::number(info.model.lit ? m_lights.size() : 0) + material.defines();
    const auto add = [&](bool wanted, const char* name) { defines += wanted ? name : ""; };
    add(spec.smooth != SmoothNormals::None, " SMOOTH_NORMALS");
    add(m_look.normalSourceOf(info.mode) == NormalSource::Blended, " BLENDED");
    add(info.normal == NormalSource::Triangle || info.normal == NormalSource::Polygon, " ONCE_PER_FACE");
    add(!batch.entry->mesh().colors().empty(), " VERTEX_COLORS");
    defines += paint.defines();
    add(spec.paintedNormals, " PAINTED_NORMALS");
    add(spec.faces.has_value(), " FACE_NORMALS");
    add(spec.deformed, " DEFORMED");
    add(spec.tangents, " TANGENTS");
    add(batch.part.primitive == Primitive::Points, " POINTS");
    add(spec.edges && info.mode != Mode::Neon, " WIRE_OVERLAY");
    add(m_solidTexels, " SOLID_TEXELS");
    const AlphaMode alpha = material.values().alphaMode;
    add(alpha == AlphaMode::Mask || (alpha == AlphaMode::Blend && m_style >= Style::Outline), " ALPHA_MASK");
    add(material.values().translucent() && m_style == Style::Shaded, " ALPHA_BLEND");
    add(info.mode == Mode::Pbr && m_gpu.environment.prepare(m_look, m_view.wait), " ENVIRONMENT");
    add(m_look.exposure != 1 || m_look.toneMapping != ToneMapping::None, " TONES");
    add(m_style == Style::Glow, info.mode == Mode::Neon ? " GLOWING" : " SILHOUETTE=0.0");
    add(needsOnlyShape(), " SILHOUETTE=1.0");
    add(m_style == Style::Outline, " OUTLINE");
    add(m_view.section.has_value(), " SECTION");
    add(m_view.section && m_style == Style::Shaded && !material.translucent(), " CUT_FACES");
    add(info.mode == Mode::Matcap && m_look.matcap.colors, " MATCAP_COLORS");
    for (const SurfaceEffect* effect : m_effects) {
        defines += info.model.lit ? ' ' + QByteArray(effect->define()) : "";
    }
    return defines;
}

void SurfacePass::setViewUniforms(Program& program, const DrawnMaterial& material) const {
    const auto toLit = [&](const glm::vec3& srgb) { return material.gamma() ? srgb : srgbToLinear(srgb); };
    std::vector<glm::vec3> colors;
    colors.reserve(m_lights.size());
    for (const Light& light : m_lights) {
        colors.push_back(toLit(light.color) * light.intensity);
    }
    const auto pixel = static_cast<float>(m_view.pixelRatio);
    std::array<glm::vec3, WeightRamp.size()> ramp{};
    std::ranges::transform(WeightRamp, ramp.begin(), rgb);
    program.set("viewProjection", m_space.viewProjection);
    program.set("eye", m_space.eye);
    program.set("viewAxes", glm::mat3(m_view.camera.axes()));
    program.set("ambient", toLit(m_look.lighting.ambientColor) * m_look.lighting.ambientIntensity);
    program.set("lightPlace", placesOf(m_lights, m_space));
    program.set("lightColor", colors);
    program.set("wireWidth", m_look.wire.width * pixel);
    program.set("wireColor", m_look.wire.color);
    program.set("wireHighlight", m_look.wire.highlight);
    program.set("wireFace", m_look.wire.face);
    program.set("overlayWidth", 1.2F * pixel);
    program.set("pointSize", 3 * pixel);
    program.set("lineLength",
                static_cast<float>(0.05 * m_view.camera.halfHeightAt(m_view.camera.distance()) * m_space.scale));
    program.set("ramp", ramp);
    PaintInputs::setUniforms(program);
    program.set("toonBands", static_cast<float>(m_look.toon.bands));
    program.set("toonRim", m_look.toon.rim);
    program.set("outlineColor", m_look.toon.outlineColor);
    program.set("outlineWidth",
                m_look.toon.outline * pixel *
                    static_cast<float>(2 * std::tan(glm::radians(m_view.camera.fov) / 2) / m_view.size.height()));
    program.set("orthographicDistance", static_cast<float>(m_view.camera.distance() * m_space.scale));
    program.set("section", m_space.planeOf(m_view.section));
    setToneUniforms(program, m_look);
    for (const SurfaceEffect* effect : m_effects) {
        effect->bind(program, m_space);
    }
    if (material.mode() == Mode::Matcap) {
        program.set("matcap", MatcapUnit);
        m_gpu.textures.prepare({m_look.matcap.image(), !material.gamma()}, true);
        m_gpu.textures.bind(MatcapUnit, {m_look.matcap.image(), {Wrap::Clamp, Wrap::Clamp}}, !material.gamma());
    }
    if (material.mode() == Mode::Pbr) {
        m_gpu.environment.bind(program, m_look);
        m_gpu.environment.bindReflectionTable(program);
    }
}

} // namespace facetry
