#pragma once

#include "render/mesh_cache.h"
#include "render/programs.h"
#include "render/texture_cache.h"
#include "render/view.h"

namespace facetry {

struct GpuResources {
    GpuResources(Gl& functions, std::function<void()> whenReady)
        : gl(functions), meshes(functions, std::move(whenReady)), textures(functions) {}

    Gl& gl;
    Programs programs;
    MeshCache meshes;
    TextureCache textures;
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
    };

    /// The back of a single-sided face is never drawn.
    enum class Sides { Both, Front, Back };

    void drawBatch(const Batch& batch, Sides sides = Sides::Both);
    void drawTranslucent(std::vector<Batch> batches);
    Mode modeOf(const Mesh& mesh, const Part& part, const Material& material) const;
    StreamSpec specOf(const Batch& batch, const Mesh& mesh, Mode mode) const;
    /// What is there to draw, which differs from what was asked for while a heavy mesh is being prepared.
    struct Drawable {
        const GpuMesh* mesh;
        Mode mode;
        StreamSpec spec;
    };
    Drawable drawableOf(const Batch& batch, const Material& material) const;
    void bindPaint(const Batch& batch, const StreamSpec& spec) const;
    QByteArray definesOf(const Batch& batch, const Material& material, Mode mode, const StreamSpec& spec) const;
    void setViewUniforms(Program& program) const;
    void setMaterialUniforms(Program& program, const Material& material, Mode mode) const;
    void bindMaps(Program& program, const GpuMesh& mesh, const Material& material) const;
    glm::vec3 toLit(const glm::vec3& srgb) const;

    GpuResources& m_gpu;
    const Scene& m_scene;
    Look m_look;
    const View& m_view;
    const RenderSpace& m_space;
    Style m_style;
    std::vector<glm::vec4> m_lightPlaces;
    std::vector<glm::vec3> m_lightColors;
    const Program* m_current = nullptr;
    bool m_solidTexels = false;
};

} // namespace facetry
