#pragma once

#include "render/frame.h"
#include "render/gl/gpu_resources.h"
#include "render/passes/drawn_material.h"
#include "render/passes/paint_inputs.h"

namespace facetry {

/// Something that was worked out for the whole scene, and that lit surfaces look up.
class SurfaceEffect {
public:
    SurfaceEffect() = default;
    virtual ~SurfaceEffect() = default;
    Q_DISABLE_COPY_MOVE(SurfaceEffect)

    virtual const char* define() const = 0;
    virtual void bind(Program& program, const RenderSpace& space) const = 0;
};

/// Draws placed meshes into the bound framebuffer.
class SurfacePass {
public:
    enum class Style {
        Shaded,
        NormalLines,
        Glow,         ///< Neon edges on black.
        Silhouette,   ///< Of the selection, in white.
        Outline,      ///< The hull of toon materials.
        Depth,        ///< Of solid faces, as the camera sees them.
        DepthPrepass, ///< The same of what is wholly opaque, so that nothing hidden is shaded afterwards.
        Shadow,       ///< Like Depth, from both sides.
    };

    SurfacePass(GpuResources& gpu, const Frame& frame, const View& view, const RenderSpace& space, Style style,
                std::span<const SurfaceEffect* const> effects = {});

    Steps draw();

private:
    /// One part of a mesh, and its instances.
    struct Batch {
        const SceneMesh* entry;
        LodProxyPtr lodProxy;
        Part part;
        std::span<const Placement> placements;

        const GeometryPtr& geometry() const {
            return lodProxy != nullptr ? lodProxy->geometry : placements[0].geometry;
        }
    };
    struct Batches {
        std::vector<Batch> solid;
        std::vector<Batch> translucent; ///< One for each instance, so that they can be sorted.
    };
    /// What is there to draw, which differs from what was asked for while a heavy mesh is being prepared.
    struct Drawable {
        const GpuMesh* mesh;
        const DrawnMaterial* material;
        StreamSpec spec;
    };

    /// All that the choice of a program depends on, within one pass.
    struct Variant {
        const DrawnMaterial* material;
        StreamSpec spec;
        Primitive primitive;
        bool colors;
        PaintInputs paint;
        bool solidTexels;

        bool operator==(const Variant&) const = default;
    };
    /// The back of a single-sided face is never drawn.
    enum class Sides { Both, Front, Back };

    bool needsOnlyShape() const { return m_style >= Style::Depth || m_style == Style::Silhouette; }
    LodProxyPtr lodProxyFor(const Placement& placement);
    bool takesPart(const Batch& batch);
    Sides drawnSides(const Batch& batch, Sides wanted);
    /// Where a placed mesh is on screen.
    glm::mat4 toClip(const Placement& placement) const {
        return m_space.viewProjection * glm::mat4(m_space.fromWorld * placement.world);
    }
    std::vector<Placement> placementsInView() const;
    /// Sorts the placements, which the batches then refer to.
    Batches batchesOf(std::span<Placement> placements);
    /// Binds all but the placement. Null if there is nothing to draw.
    const GpuMesh* begin(const Batch& batch, Sides sides);
    Steps drawBatch(const Batch& batch, Sides sides = Sides::Both);
    /// Of a mesh with more triangles than it has pixels.
    Steps drawSparsely(const Batch& batch, const GpuMesh& mesh, const Placement& placement, Sides sides);
    Steps drawTranslucent(std::vector<Batch> batches);
    const Material& ownMaterial(const Batch& batch) const {
        return m_scene.materials[batch.entry->materialOf(batch.part)];
    }
    Mode shadedMode(const Batch& batch) const;
    Mode modeOf(const Batch& batch) const {
        return needsOnlyShape() || m_style == Style::Outline ? Mode::Unlit : shadedMode(batch);
    }
    const DrawnMaterial& materialOf(const Batch& batch, Mode mode);
    const DrawnMaterial& materialOf(const Batch& batch) { return materialOf(batch, modeOf(batch)); }
    StreamSpec specOf(const Batch& batch, const DrawnMaterial& material) const;
    Drawable drawableOf(const Batch& batch);
    QByteArray definesOf(const Batch& batch, const Drawable& drawable, const PaintInputs& paint) const;
    void setViewUniforms(Program& program, const DrawnMaterial& material) const;

    GpuResources& m_gpu;
    const Frame& m_frame;
    const Scene& m_scene;
    Look m_look;
    const View& m_view;
    const RenderSpace& m_space;
    Style m_style;
    SampleGrid m_grid;
    std::span<const SurfaceEffect* const> m_effects;
    std::vector<Light> m_lights; ///< Those that are on, in the world.
    std::map<std::pair<Index, Mode>, DrawnMaterial> m_materials;
    /// Neighbouring batches are mostly alike, and finding their program again would take longer than drawing them.
    std::optional<Variant> m_variant;
    Program* m_current = nullptr;
    const DrawnMaterial* m_bound = nullptr;
    bool m_solidTexels = false;
};

/// For the shaders' `lightPlace`.
std::vector<glm::vec4> placesOf(std::span<const Light> lights, const RenderSpace& space);
/// Sets the uniforms of color.glsl.
void setToneUniforms(Program& program, const Look& look);

} // namespace facetry
