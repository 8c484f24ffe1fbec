#pragma once

#include "render/drawn_material.h"
#include "render/environment_cache.h"
#include "render/mesh_cache.h"
#include "render/view.h"

namespace facetry {

struct GpuResources {
    GpuResources(Gl& functions, const std::function<void()>& whenReady)
        : gl(functions), meshes(functions, whenReady), textures(functions), environment(functions, whenReady) {}

    Gl& gl;
    Programs programs;
    MeshCache meshes;
    TextureCache textures;
    EnvironmentCache environment;
};

/// Draws placed meshes into the bound framebuffer.
class SurfacePass {
public:
    enum class Style {
        Shaded,
        NormalLines,
        Glow,       ///< Neon edges on black.
        Silhouette, ///< White.
    };

    SurfacePass(GpuResources& gpu, const Project& project, const View& view, const RenderSpace& space, Style style);

    /// `sceneTriangles` sets how far stand-ins are reduced.
    void draw(std::vector<Placement> placements, size_t sceneTriangles);

private:
    /// One part of a mesh, and its instances.
    struct Batch {
        const SceneMesh* entry;
        const StandIn* standIn;
        Part part;
        std::span<const Placement> placements;

        const GeometryPtr& geometry() const { return standIn != nullptr ? standIn->geometry : placements[0].geometry; }
    };
    /// What is there to draw, which differs from what was asked for while a heavy mesh is being prepared.
    struct Drawable {
        const GpuMesh* mesh;
        const DrawnMaterial* material;
        StreamSpec spec;
    };

    /// The back of a single-sided face is never drawn.
    enum class Sides { Both, Front, Back };

    const StandIn* standInFor(const Placement& placement, size_t sceneTriangles);
    void drawBatch(const Batch& batch, Sides sides = Sides::Both);
    void drawTranslucent(std::vector<Batch> batches);
    Mode modeOf(const Batch& batch) const;
    const DrawnMaterial& materialOf(const Batch& batch, Mode mode);
    const DrawnMaterial& materialOf(const Batch& batch) { return materialOf(batch, modeOf(batch)); }
    StreamSpec specOf(const Batch& batch, const DrawnMaterial& material) const;
    Drawable drawableOf(const Batch& batch);
    QByteArray definesOf(const Batch& batch, const Drawable& drawable) const;
    void setViewUniforms(Program& program, const DrawnMaterial& material) const;
    void bindPaint(const Batch& batch, const StreamSpec& spec) const;

    GpuResources& m_gpu;
    const Scene& m_scene;
    Look m_look;
    const View& m_view;
    const RenderSpace& m_space;
    Style m_style;
    std::vector<Light> m_lights; ///< Those that are on, in the world.
    std::map<std::pair<Index, Mode>, DrawnMaterial> m_materials;
    const Program* m_current = nullptr;
    const DrawnMaterial* m_bound = nullptr;
    bool m_solidTexels = false;
};

/// Sets the uniforms of color.glsl.
void setToneUniforms(Program& program, const Look& look);

} // namespace facetry
