#include "render/surface_pass.h"

#include "geometry/transform.h"

namespace facetry {
namespace {

/// Each map has the texture unit of its row in the table.
constexpr int PointPaintUnit = AllMaps.size();
constexpr int CornerPaintUnit = PointPaintUnit + 1;
/// A software renderer draws about this many triangles in a fortieth of a second.
constexpr size_t DraftTriangles = 50'000;

/// The maps that a material is drawn with, in the order of their UVs in the shader.
std::vector<const MapInfo*> drawnMaps(const Material& material) {
    std::vector<const MapInfo*> maps;
    for (const MapInfo& map : AllMaps) {
        if (map.kind == MapKind::Diffuse || (map.define != nullptr && material.map(map.kind).usable())) {
            maps.push_back(&map);
        }
    }
    return maps;
}

QByteArray mapDefines(const Material& material) {
    const std::vector<const MapInfo*> maps = drawnMaps(material);
    QByteArray defines = " MAPS=" + QByteArray::number(maps.size());
    for (size_t place = 0; place < maps.size(); ++place) {
        if (material.map(maps[place]->kind).usable()) {
            defines += ' ' + QByteArray(maps[place]->define) + '=' + QByteArray::number(place);
        }
    }
    const Channels gloss = material.map(MapKind::Gloss).channels;
    defines += gloss == Channels::MetalRoughness ? " GLOSS_FROM_ROUGHNESS" : "";
    defines += gloss == Channels::SpecularGlossiness ? " GLOSS_FROM_GLOSSINESS" : "";
    defines += material.map(MapKind::Specular).channels == Channels::MetalRoughness ? " SPECULAR_FROM_ROUGHNESS" : "";
    return defines;
}

} // namespace

SurfacePass::SurfacePass(GpuResources& gpu, const Project& project, const View& view, const RenderSpace& space,
                         Style style)
    : m_gpu(gpu), m_scene(project.scene), m_look(project.look), m_view(view), m_space(space), m_style(style) {
    m_look.paint = m_look.paint || view.paintView;
    for (const Light& given : m_look.lighting.lights) {
        if (given.enabled) {
            const Light light = given.followCamera ? given.transformed(view.camera.viewToWorld()) : given;
            m_lightPlaces.emplace_back(light.type == LightType::Point ? space.fromWorld * glm::dvec4(light.position, 1)
                                                                      : glm::dvec4(-unitOr(light.direction), 0));
            m_lightColors.push_back(toLit(light.color) * light.intensity);
        }
    }
}

glm::vec3 SurfacePass::toLit(const glm::vec3& srgb) const {
    return m_look.colorSpace == ColorSpace::Linear ? srgbToLinear(srgb) : srgb;
}

void SurfacePass::draw(std::vector<Placement> placements, size_t sceneTriangles) {
    const auto shapeOf = [](const Placement& placement) { return std::pair(placement.mesh, placement.geometry.get()); };
    std::ranges::stable_sort(placements, {}, shapeOf);
    std::vector<Batch> translucent;
    for (auto first = placements.begin(); first != placements.end();) {
        const auto end = std::ranges::upper_bound(first, placements.end(), shapeOf(*first), {}, shapeOf);
        const SceneMesh& entry = m_scene.meshes[first->mesh];
        // Asking while at rest starts the stand-in, so that it is there when the camera moves.
        constexpr size_t WorthReducing = 200;
        const size_t own = entry.mesh().triangleCount() + entry.mesh().loose.size();
        const bool heavy = !m_view.wait && sceneTriangles > 2 * DraftTriangles && own > WorthReducing;
        const StandIn* standIn =
            heavy ? m_gpu.meshes.standIn(first->geometry, own * DraftTriangles / sceneTriangles + 1) : nullptr;
        standIn = m_view.draft ? standIn : nullptr;
        for (const Part& part : (standIn != nullptr ? standIn->geometry : entry.geometry)->mesh().parts) {
            if (m_style != Style::Shaded || !m_scene.materials[entry.materialOf(part)].translucent()) {
                drawBatch({&entry, standIn, part, {first, end}});
                continue;
            }
            for (auto one = first; one != end; ++one) {
                translucent.push_back({&entry, standIn, part, {one, one + 1}});
            }
        }
        first = end;
    }
    drawTranslucent(std::move(translucent));
    m_gpu.gl.glFrontFace(GL_CCW);
    m_gpu.gl.glDisable(GL_CULL_FACE);
}

void SurfacePass::drawTranslucent(std::vector<Batch> batches) {
    Gl& gl = m_gpu.gl;
    const glm::dvec3 backward = m_view.camera.axes()[2];
    std::ranges::stable_sort(batches, {}, [&](const Batch& batch) {
        return glm::dot(transformPoint(batch.placements[0].world, batch.placements[0].geometry->bounds().centre()),
                        backward);
    });
    // Solid texels go first and write depth, so that they hide each other however the triangles are ordered.
    m_solidTexels = true;
    for (const Batch& batch : batches) {
        if (m_scene.materials[batch.entry->materialOf(batch.part)].opacity == 1) {
            drawBatch(batch);
        }
    }
    m_solidTexels = false;
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    gl.glDepthMask(GL_FALSE);
    for (const Batch& batch : batches) {
        if (m_scene.materials[batch.entry->materialOf(batch.part)].doubleSided) {
            drawBatch(batch, Sides::Back);
        }
        drawBatch(batch, Sides::Front);
    }
    gl.glDepthMask(GL_TRUE);
    gl.glDisable(GL_BLEND);
}

Mode SurfacePass::modeOf(const Mesh& mesh, const Part& part, const Material& material) const {
    const Mode mode = m_view.paintView ? Mode::Lambert : m_view.mode.value_or(m_look.modeOf(material));
    if (m_style == Style::Silhouette) {
        return Mode::Unlit;
    }
    if (part.primitive == Primitive::Triangles) {
        return mode;
    }
    // Lines and points have no faces. A cloud with normals can still be lit.
    return mesh.triangles.empty() && !mesh.normals().empty() && modeInfo(mode).model.lit ? Mode::Lambert : Mode::Unlit;
}

StreamSpec SurfacePass::specOf(const Batch& batch, const Mesh& mesh, Mode mode) const {
    if (batch.part.primitive != Primitive::Triangles) {
        return {mode == Mode::Unlit ? SmoothNormals::None : SmoothNormals::Shading};
    }
    const bool lines = m_style == Style::NormalLines;
    StreamSpec spec =
        streamSpecFor(mesh, batch.entry->paint,
                      lines && modeInfo(mode).normal == NormalSource::None ? Mode::BlinnPhong : mode, m_look);
    if (lines && spec.smooth == SmoothNormals::None) {
        spec.smooth = SmoothNormals::Shading;
    }
    if (lines && !spec.faces) {
        spec.faces = Faces::Triangles;
    }
    if (batch.standIn != nullptr) {
        // It has corners and edges of its own.
        spec.corners = false;
        spec.sharp.reset();
    }
    return spec;
}

QByteArray SurfacePass::definesOf(const Batch& batch, const Material& material, Mode mode,
                                  const StreamSpec& spec) const {
    QByteArray defines = "LIGHTS=" + QByteArray::number(modeInfo(mode).model.lit ? m_lightPlaces.size() : 0);
    const auto add = [&](bool wanted, const char* name) { defines += wanted ? name : ""; };
    const NormalSource source = modeInfo(mode).normal;
    defines += mapDefines(material);
    add(spec.smooth != SmoothNormals::None, " SMOOTH_NORMALS");
    add(source == NormalSource::Blended, " BLENDED");
    add(source == NormalSource::Triangle || source == NormalSource::Polygon, " ONCE_PER_FACE");
    add(m_look.colorSpace == ColorSpace::Gamma, " GAMMA");
    add(!batch.entry->mesh().colors().empty(), " VERTEX_COLORS");
    add(spec.points && !batch.entry->paint.fresh(), " PAINTED");
    add(spec.corners, " PAINTED_CORNERS");
    add(spec.paintedNormals, " PAINTED_NORMALS");
    add(spec.faces.has_value(), " FACE_NORMALS");
    add(batch.part.primitive == Primitive::Points, " POINTS");
    add(spec.edges && mode != Mode::Neon, " WIRE_OVERLAY");
    add(material.alphaMode == AlphaMode::Mask || m_solidTexels, " ALPHA_MASK");
    add(material.translucent() && m_style == Style::Shaded, " ALPHA_BLEND");
    add(m_style == Style::Glow, mode == Mode::Neon ? " GLOWING" : " SILHOUETTE=0.0");
    add(m_style == Style::Silhouette, " SILHOUETTE=1.0");
    return defines;
}

SurfacePass::Drawable SurfacePass::drawableOf(const Batch& batch, const Material& material) const {
    const GeometryPtr& geometry = batch.standIn != nullptr ? batch.standIn->geometry : batch.placements[0].geometry;
    const Mode mode = modeOf(geometry->mesh(), batch.part, material);
    const StreamSpec spec = specOf(batch, geometry->mesh(), mode);
    const bool triangles = batch.part.primitive == Primitive::Triangles;
    // Any layout has the positions, which is all that a silhouette or a derivative normal needs.
    const GpuMesh* mesh = m_style == Style::Silhouette && triangles ? m_gpu.meshes.findLatest(geometry).first : nullptr;
    if (mesh == nullptr) {
        mesh = batch.standIn != nullptr ? m_gpu.meshes.find(geometry, spec, true, batch.standIn->pointOfVertex)
                                        : m_gpu.meshes.find(geometry, spec, m_view.wait);
    }
    if (mesh != nullptr || !triangles || m_style == Style::NormalLines) {
        return {mesh, mode, spec};
    }
    // A first stroke, or a new sharp edge, must not make the whole mesh flash.
    const auto [latest, held] = m_gpu.meshes.findLatest(geometry);
    const bool alike = spec.points && held.smooth == spec.smooth && held.edges == spec.edges;
    return alike ? Drawable{latest, mode, held} : Drawable{latest, Mode::FlatDerivative, {}};
}

void SurfacePass::bindPaint(const Batch& batch, const StreamSpec& spec) const {
    const SceneMesh& entry = *batch.entry;
    GpuPaint& paint = m_gpu.meshes.paint(entry.geometry);

    paint.byPoint.update(entry.paint.byPoint(), entry.geometry->points().count());
    if (spec.corners) {
        paint.byCorner.update(entry.paint.byCorner(), entry.mesh().triangles.size());
        paint.byCorner.bind(CornerPaintUnit);
    }
    paint.byPoint.bind(PointPaintUnit);
}

void SurfacePass::drawBatch(const Batch& batch, Sides sides) {
    const bool lines = m_style == Style::NormalLines;
    if (lines && batch.part.primitive != Primitive::Triangles) {
        return;
    }
    const Material& material = m_scene.materials[batch.entry->materialOf(batch.part)];
    const auto [mesh, mode, spec] = drawableOf(batch, material);
    if (mesh == nullptr) {
        return;
    }
    const bool paintColors = m_view.paintView && batch.part.primitive == Primitive::Triangles && !lines;
    const char* const model = paintColors ? "paint" : modeInfo(lines ? Mode::Unlit : mode).model.shader;
    Program& program =
        m_gpu.programs.bind({"surface.vert", lines ? "normal_lines.frag" : "surface.frag",
                             lines ? "normal_lines.geom" : "", model, definesOf(batch, material, mode, spec)});
    if (std::exchange(m_current, &program) != &program) {
        setViewUniforms(program);
    }
    setMaterialUniforms(program, material, mode);
    if (spec.points && !batch.entry->paint.fresh()) {
        bindPaint(batch, spec);
    }
    bindMaps(program, *mesh, material);
    if (sides == Sides::Both && material.doubleSided) {
        m_gpu.gl.glDisable(GL_CULL_FACE);
    } else {
        m_gpu.gl.glEnable(GL_CULL_FACE);
        m_gpu.gl.glCullFace(sides == Sides::Back ? GL_FRONT : GL_BACK);
    }
    for (const Placement& placement : batch.placements) {
        program.set("model", glm::mat4(m_space.fromWorld * placement.world));
        program.set("normalMatrix", glm::mat3(normalMatrix(placement.world)));
        m_gpu.gl.glFrontFace(isMirrored(placement.world) ? GL_CW : GL_CCW);
        mesh->draw(batch.part);
    }
}

void SurfacePass::setViewUniforms(Program& program) const {
    const auto pixel = static_cast<float>(m_view.pixelRatio);
    std::array<glm::vec3, WeightRamp.size()> ramp{};
    std::ranges::transform(WeightRamp, ramp.begin(), rgb);
    program.set("viewProjection", m_space.viewProjection);
    program.set("eye", m_space.eye);
    program.set("ambient", toLit(m_look.lighting.ambientColor) * m_look.lighting.ambientIntensity);
    program.set("lightPlace", m_lightPlaces);
    program.set("lightColor", m_lightColors);
    program.set("wireWidth", m_look.wire.width * pixel);
    program.set("wireColor", m_look.wire.color);
    program.set("wireHighlight", m_look.wire.highlight);
    program.set("wireFace", m_look.wire.face);
    program.set("overlayWidth", 1.2F * pixel);
    program.set("pointSize", 3 * pixel);
    program.set("lineLength",
                static_cast<float>(0.05 * m_view.camera.halfHeightAt(m_view.camera.distance()) * m_space.scale));
    program.set("ramp", ramp);
    program.set("paintColors",
                std::array{rgb(paint_colors::Unpainted), rgb(paint_colors::Soft), rgb(paint_colors::Hard)});
    program.set("pointPaint", PointPaintUnit);
    program.set("cornerPaint", CornerPaintUnit);
    for (const MapInfo& map : AllMaps) {
        program.set(map.key, static_cast<int>(map.kind));
    }
}

void SurfacePass::setMaterialUniforms(Program& program, const Material& material, Mode mode) const {
    const NormalSource source = modeInfo(mode).normal;
    const bool flat = source != NormalSource::None && source != NormalSource::Shading;
    program.set("materialColor", glm::vec4(toLit(material.color), material.opacity));
    program.set("materialEmissive", toLit(material.emissive));
    program.set("materialSpecular", material.specular);
    program.set("materialGloss", material.gloss);
    program.set("materialRoughness", material.roughness);
    program.set("materialMetallic", material.metallic);
    program.set("alphaCutoff", m_solidTexels ? 0.998F : material.alphaCutoff);
    program.set("blend", m_look.blendOf(material));
    program.set("faceShare", source == NormalSource::Blended ? m_look.blendOf(material) : static_cast<float>(flat));
}

void SurfacePass::bindMaps(Program& program, const GpuMesh& mesh, const Material& material) const {
    std::vector<glm::mat3> matrices;
    std::vector<int> uvSets;
    for (const MapInfo* map : drawnMaps(material)) {
        const Texture& texture = material.map(map->kind);
        matrices.push_back(texture.sampling.matrix());
        uvSets.push_back(texture.sampling.uvSet);
        if (texture.usable()) {
            const bool srgb = map->values == MapValues::Colors && m_look.colorSpace == ColorSpace::Linear;
            m_gpu.textures.bind(static_cast<int>(map->kind), texture, srgb);
        }
    }
    program.set("uvMatrix", matrices);
    mesh.bind(uvSets);
}

} // namespace facetry
