#include "render/passes/surface_pass.h"

#include "geometry/math/transform.h"
#include "render/cache/scene_lod_proxy.h"
#include "scene/baking/outline_material.h"

namespace facetry {

SurfacePass::SurfacePass(GpuResources& gpu, const Frame& frame, const View& view, const RenderSpace& space, Style style,
                         std::span<const SurfaceEffect* const> effects)
    : m_gpu(gpu), m_frame(frame), m_scene(frame.project.scene), m_look(frame.project.look), m_view(view),
      m_space(space), m_style(style), m_effects(effects), m_lights(view.lightingOf(m_look).lights) {
    m_look.paint = m_look.paint || view.paintView;
}

LodProxyPtr SurfacePass::lodProxyFor(const Placement& placement) {
    const size_t sceneTriangles = m_frame.load;
    constexpr size_t WorthReducing = 200;
    const Mesh& mesh = placement.geometry->mesh();
    const size_t own = mesh.triangleCount() + mesh.loose.size();
    // A mesh that is being animated has another shape before its LOD proxy would be ready. Aims need the corners.
    const SceneMesh& entry = m_scene.meshes[placement.mesh];
    const bool moving =
        placement.deferred || ((m_view.playing || !entry.paint.aims().empty()) && placement.geometry != entry.geometry);
    const auto forAGpu = static_cast<size_t>(m_view.draftShare * static_cast<double>(sceneTriangles));
    const size_t wanted = std::max(m_gpu.software ? 0 : forAGpu, DraftTriangles);
    // Those have one LOD proxy between them.
    const bool oneOfThousands = m_scene.meshes.size() > SceneLodProxy::ManyPlacements && own < DraftTriangles / 10;
    if (m_view.wait || moving || oneOfThousands || sceneTriangles < 2 * wanted || own <= WorthReducing) {
        return nullptr;
    }
    // Asking while at rest starts the LOD proxy, so that it is there when the camera moves.
    const LodProxyPtr lodProxy = m_gpu.meshes.lodProxy(placement.geometry, own * wanted / sceneTriangles + 1);
    return m_view.draft ? lodProxy : nullptr;
}

bool SurfacePass::takesPart(const Batch& batch) {
    if (m_style < Style::Outline) {
        return true;
    }
    const Material& material = ownMaterial(batch);
    // It lies all round its model, which it would put in the shade.
    if (m_style == Style::Shadow && isOutline(material)) {
        return false;
    }
    const bool seeThrough =
        material.opacity < 0.5F || (material.factors.transmission > 0.5F && shadedMode(batch) == Mode::Pbr);
    if (m_style == Style::DepthPrepass) {
        return batch.part.primitive == Primitive::Triangles && !material.translucent() &&
               material.factors.transmission == 0;
    }
    const bool outlined = shadedMode(batch) == Mode::Toon && material.opacity == 1;
    return batch.part.primitive == Primitive::Triangles && (m_style == Style::Outline ? outlined : !seeThrough);
}

std::vector<Placement> SurfacePass::placementsInView() const {
    std::vector<Placement> placements = m_frame.placements;
    if (m_style == Style::Silhouette) {
        std::erase_if(placements, [inside = m_scene.subtrees(m_view.selected)](const Placement& placement) {
            return !inside[placement.node];
        });
    }
    // Lines, points and hulls reach past the bounds.
    if (m_style != Style::NormalLines && m_style != Style::Outline) {
        std::erase_if(placements, [this](const Placement& placement) {
            return placement.geometry->mesh().loose.empty() && !shareOfView(placement.bounds(), toClip(placement));
        });
    }
    return placements;
}

SurfacePass::Batches SurfacePass::batchesOf(std::span<Placement> placements) {
    const auto shapeOf = [](const Placement& placement) {
        return std::tuple(placement.mesh, placement.geometry.get(), placement.deferred != nullptr);
    };
    std::ranges::stable_sort(placements, {}, shapeOf);
    std::vector<Batch> solid;
    std::vector<Batch> translucent;
    for (auto first = placements.begin(); first != placements.end();) {
        const auto end = std::ranges::upper_bound(first, placements.end(), shapeOf(*first), {}, shapeOf);
        Batch batch{&m_scene.meshes[first->mesh], lodProxyFor(*first), {}, {first, end}};
        for (const Part& part : batch.geometry()->mesh().parts) {
            batch.part = part;
            if (m_style == Style::Shaded && materialOf(batch).translucent()) {
                for (auto one = first; one != end; ++one) {
                    translucent.push_back({batch.entry, batch.lodProxy, part, {one, one + 1}});
                }
            } else if (takesPart(batch)) {
                solid.push_back(batch);
            }
        }
        first = end;
    }
    // A change of material costs more than a small mesh. A few keep the file's order, which decides between decals.
    constexpr size_t ManyBatches = 200;
    if (solid.size() > ManyBatches) {
        std::ranges::stable_sort(solid, {}, [](const Batch& batch) { return batch.entry->materialOf(batch.part); });
    }
    return {std::move(solid), std::move(translucent)};
}

Steps SurfacePass::draw() {
    m_grid = m_gpu.sampleGrid();
    std::vector<Placement> placements = placementsInView();
    Batches batches = batchesOf(placements);
    const Switch clipping(m_gpu.gl, GL_CLIP_DISTANCE0, m_view.section.has_value());
    for (const Batch& batch : batches.solid) {
        co_yield drawBatch(batch);
    }
    co_yield drawTranslucent(std::move(batches.translucent));
    m_gpu.gl.glFrontFace(GL_CCW);
    m_gpu.gl.glDisable(GL_CULL_FACE);
}

Steps SurfacePass::drawTranslucent(std::vector<Batch> batches) {
    Gl& gl = m_gpu.gl;
    const glm::dvec3 backward = m_view.camera.axes()[2];
    std::ranges::stable_sort(batches, {}, [&](const Batch& batch) {
        return glm::dot(transformPoint(batch.placements[0].world, batch.placements[0].bounds().centre()), backward);
    });
    // Solid texels go first and write depth, so that they hide each other however the triangles are ordered.
    m_solidTexels = true;
    for (const Batch& batch : batches) {
        if (const DrawnMaterial& material = materialOf(batch);
            material.values().opacity == 1 && !material.transmits()) {
            co_yield drawBatch(batch);
        }
    }
    m_solidTexels = false;
    m_gpu.blendOver();
    gl.glDepthMask(GL_FALSE);
    for (const Batch& batch : batches) {
        if (materialOf(batch).values().doubleSided) {
            co_yield drawBatch(batch, Sides::Back);
        }
        co_yield drawBatch(batch, Sides::Front);
    }
    gl.glDepthMask(GL_TRUE);
    gl.glDisable(GL_BLEND);
}

Mode SurfacePass::shadedMode(const Batch& batch) const {
    const Material& material = ownMaterial(batch);
    const Mode mode = m_view.paintView ? Mode::Lambert : m_view.mode.value_or(m_look.modeOf(material));
    // An engine does not light an unlit material either.
    if (mode == Mode::Pbr && material.mode == Mode::Unlit) {
        return Mode::Unlit;
    }
    if (batch.part.primitive == Primitive::Triangles) {
        return mode;
    }
    // Lines and points have no faces. A cloud with normals can still be lit.
    const Mesh& mesh = batch.geometry()->mesh();
    return mesh.triangles.empty() && !mesh.normals().empty() && modeInfo(mode).model.lit ? Mode::Lambert : Mode::Unlit;
}

const DrawnMaterial& SurfacePass::materialOf(const Batch& batch, Mode mode) {
    const Index index = batch.entry->materialOf(batch.part);
    const auto hasArrived = [this](const TextureUse& use) { return m_gpu.textures.prepare(use, m_view.wait); };
    const auto known = m_materials.find({index, mode});
    if (known != m_materials.end()) {
        return known->second;
    }
    // Uploading a map binds it.
    m_bound = nullptr;
    const Material& own = m_scene.materials[index];
    // Without its maps, one program serves every solid shape.
    const bool plain = mode == Mode::Unlit && m_style >= Style::Silhouette && own.alphaMode == AlphaMode::Opaque;
    const Material bare{.doubleSided = own.doubleSided};
    DrawnMaterial& drawn =
        m_materials.try_emplace({index, mode}, plain ? bare : own, mode, m_look, m_gpu.unitsForMaps, hasArrived)
            .first->second;
    for (const MapInfo* map : drawn.droppedMaps()) {
        m_gpu.warnings
            << Text::tr(
                   R"("%1" has more maps than this graphics card can draw at once. "%2" is not shown, but an export keeps it.)")
                   .arg(own.name, drawn.values().map(map->kind).image->path);
    }
    if (std::ranges::binary_search(m_view.twoFaced, index)) {
        drawn.lightBacksAsFronts();
    }
    return drawn;
}

StreamSpec SurfacePass::specOf(const Batch& batch, const DrawnMaterial& material) const {
    const Mode mode = material.mode();
    if (batch.part.primitive != Primitive::Triangles) {
        return {mode == Mode::Unlit ? SmoothNormals::None : SmoothNormals::Shading};
    }
    if (m_style == Style::Outline) {
        // Soft normals do not part at a crease, so the hull has no cracks.
        return {SmoothNormals::Soft};
    }
    const Mesh& mesh = batch.geometry()->mesh();
    const bool lines = m_style == Style::NormalLines;
    StreamSpec spec =
        streamSpecFor(mesh, batch.entry->paint,
                      lines && modeInfo(mode).normal == NormalSource::None ? Mode::BlinnPhong : mode, m_look);
    spec.tangents = material.hasNormalMap();
    if (spec.tangents && !mesh.attributes.has({Meaning::Tangent})) {
        const Texture& normalMap = material.values().map(MapKind::Normal);
        const Texture& map = normalMap.image ? normalMap : material.values().map(MapKind::ClearcoatNormal);
        const auto set = static_cast<Index>(map.sampling.uvSet);
        // A map that is turned or mirrored has a frame of its own, which the shader finds.
        const bool upright = map.sampling.rotation == 0 && map.sampling.scale.x > 0 && map.sampling.scale.y > 0;
        spec.tangents = upright && set < mesh.uvSetCount();
        spec.tangentUvSet = spec.tangents ? std::optional(set) : std::nullopt;
    }
    if (lines && spec.smooth == SmoothNormals::None) {
        spec.smooth = SmoothNormals::Shading;
    }
    if (lines && !spec.faces) {
        spec.faces = Faces::Triangles;
    }
    if (batch.lodProxy != nullptr) {
        // It has corners and edges of its own.
        spec.corners = false;
        spec.sharp.reset();
    }
    return spec;
}

SurfacePass::Drawable SurfacePass::drawableOf(const Batch& batch) {
    const GeometryPtr& geometry = batch.geometry();
    const DrawnMaterial& material = materialOf(batch);
    // A shape that comes first makes the layout that the shading will use.
    StreamSpec spec = specOf(batch, needsOnlyShape() ? materialOf(batch, shadedMode(batch)) : material);
    spec.deformed = batch.placements[0].deferred != nullptr;
    const bool triangles = batch.part.primitive == Primitive::Triangles;
    // Any layout has the positions, which is all that a silhouette or a derivative normal needs.
    const GpuMesh* mesh =
        needsOnlyShape() && triangles && !spec.deformed ? m_gpu.meshes.findLatest(geometry).first : nullptr;
    if (mesh == nullptr) {
        // A pose has nothing to show meanwhile.
        mesh =
            batch.lodProxy != nullptr
                ? m_gpu.meshes.find(geometry, spec, true, batch.lodProxy->pointOfVertex)
                : m_gpu.meshes.find(geometry, spec, m_view.wait || spec.deformed || geometry != batch.entry->geometry);
    }
    if (needsOnlyShape()) {
        return {mesh, &material, {.deformed = spec.deformed}};
    }
    if (mesh != nullptr || !triangles || m_style == Style::NormalLines || m_style == Style::Outline) {
        return {mesh, &material, spec};
    }
    // A first stroke, or a new sharp edge, must not make the whole mesh flash.
    const auto [latest, held] = m_gpu.meshes.findLatest(geometry);
    const bool alike = spec.points && held.smooth == spec.smooth && held.edges == spec.edges;
    return alike ? Drawable{latest, &material, held} : Drawable{latest, &materialOf(batch, Mode::FlatDerivative), {}};
}

SurfacePass::Sides SurfacePass::drawnSides(const Batch& batch, Sides wanted) {
    if (m_style == Style::Outline || wanted != Sides::Both) {
        return m_style == Style::Outline ? Sides::Back : wanted;
    }
    // A section opens a solid, whose inside then stands for the cut.
    const bool doubleSided = materialOf(batch, shadedMode(batch)).values().doubleSided;
    return doubleSided || m_style == Style::Shadow || m_view.section ? Sides::Both : Sides::Front;
}

const GpuMesh* SurfacePass::begin(const Batch& batch, Sides sides) {
    const bool lines = m_style == Style::NormalLines;
    const bool triangles = batch.part.primitive == Primitive::Triangles;
    const Drawable drawable = triangles || !lines ? drawableOf(batch) : Drawable{};
    if (drawable.mesh == nullptr) {
        return nullptr;
    }
    const DrawnMaterial& material = *drawable.material;
    const PaintInputs paint(*batch.entry,
                            {batch.placements[0].geometry.get(), drawable.spec, batch.lodProxy != nullptr},
                            m_look.normalSourceOf(material.mode()), m_look);
    const Variant variant{&material, drawable.spec, batch.part.primitive, !batch.entry->mesh().colors().empty(),
                          paint,     m_solidTexels};
    if (std::exchange(m_variant, variant) != variant) {
        const char* const model = m_view.paintView && triangles && !lines
                                      ? "paint"
                                      : modeInfo(lines ? Mode::Unlit : material.mode()).model.shader;
        Program& program =
            m_gpu.programs.bind({"surface.vert", lines ? "normal_lines.frag" : "surface.frag",
                                 lines ? "normal_lines.geom" : "", model, definesOf(batch, drawable, paint)});
        if (std::exchange(m_current, &program) != &program) {
            setViewUniforms(program, material);
            m_bound = nullptr;
        }
    }
    if (std::exchange(m_bound, &material) != &material) {
        material.bind(*m_current, m_gpu.textures);
    }
    paint.bind(m_gpu.meshes, *batch.entry, batch.placements[0].geometry);
    drawable.mesh->bind(material.uvSets());
    if (sides == Sides::Both) {
        m_gpu.gl.glDisable(GL_CULL_FACE);
    } else {
        m_gpu.gl.glEnable(GL_CULL_FACE);
        m_gpu.gl.glCullFace(sides == Sides::Back ? GL_FRONT : GL_BACK);
    }
    return drawable.mesh;
}

Steps SurfacePass::drawBatch(const Batch& batch, Sides sides) {
    sides = drawnSides(batch, sides);
    const GpuMesh* const mesh = begin(batch, sides);
    if (mesh == nullptr) {
        co_return;
    }
    constexpr Index Slice = 6 * GpuResources::TrianglesToAPause / 2;
    const Part& part = batch.part;
    const bool plainFaces =
        part.primitive == Primitive::Triangles && m_style != Style::NormalLines && m_style != Style::Outline;
    const float pixels = m_grid.size.x * m_grid.size.y;
    for (const Placement& placement : batch.placements) {
        m_current->set("model", glm::mat4(m_space.fromWorld * placement.world));
        if (placement.deferred) {
            m_gpu.meshes.rig(placement.geometry).bind(*m_current, placement.deferred);
        }
        m_current->set("normalMatrix", glm::mat3(normalMatrix(placement.world)));
        m_gpu.gl.glFrontFace(isMirrored(placement.world) ? GL_CW : GL_CCW);
        const float covered = pixels * shareOfView(placement.bounds(), toClip(placement)).value_or(0);
        const float samples = covered * static_cast<float>(m_grid.samples.size());
        const bool dense = static_cast<float>(batch.geometry()->mesh().triangleCount()) > samples / 2;
        if (m_gpu.software && plainFaces && dense) {
            co_yield drawSparsely(batch, *mesh, placement, sides);
            continue;
        }
        for (Index done = 0; done < part.count; done += Slice) {
            const Index count = std::min(Slice, part.count - done);
            mesh->draw({part.primitive, part.first + done, count});
            if (m_gpu.spend(count / 3 + TrianglesOfACall + static_cast<size_t>(covered / 4))) {
                co_yield Steps::Pause();
            }
        }
    }
}

Steps SurfacePass::drawSparsely(const Batch& batch, const GpuMesh& mesh, const Placement& placement, Sides sides) {
    constexpr Index Slice = 6 * GpuResources::TrianglesToAPause;
    const Winding ofOneSide =
        (sides == Sides::Back) != isMirrored(placement.world) ? Winding::Clockwise : Winding::CounterClockwise;
    const Winding winding = sides == Sides::Both ? Winding::Either : ofOneSide;
    for (Index done = 0; done < batch.part.count; done += Slice) {
        const Part slice{Primitive::Triangles, batch.part.first + done, std::min(Slice, batch.part.count - done)};
        std::vector<Index> corners =
            coveringCorners(batch.geometry()->mesh(), slice, toClip(placement), m_grid, winding);
        // Sorting a triangle out takes about a quarter as long as drawing it.
        const size_t cost = corners.size() / 3 + slice.count / 12 + TrianglesOfACall;
        mesh.drawCorners(std::move(corners), m_gpu.someIndices);
        if (m_gpu.spend(cost)) {
            co_yield Steps::Pause();
        }
    }
}

} // namespace facetry
