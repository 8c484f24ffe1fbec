#pragma once

#include "render/effects/depth_layers.h"
#include "render/passes/surface_pass.h"

namespace facetry {

/// What each light sees of the scene.
class ShadowMaps : public SurfaceEffect {
public:
    explicit ShadowMaps(GpuResources& gpu) : m_gpu(gpu) {}

    /// `lights` are in the world.
    Steps draw(const Frame& frame, std::span<const Light> lights);

    const char* define() const override { return "SHADOWS"; }
    void bind(Program& program, const RenderSpace& space) const override;

private:
    /// How one light's layers look at the world.
    struct Lens {
        int firstLayer = 0;
        glm::dmat4 toClip{1};           ///< From the world, or for a cube from the view of each of its faces.
        std::optional<glm::dvec3> cube; ///< The place of a light among the models, which looks six ways.
        double width = 0;               ///< Of the view. In perspective, where w is 1.
    };

    static Lens lensOf(const Light& light, const Box& bounds);

    GpuResources& m_gpu;
    std::optional<DepthLayers> m_layers;
    std::vector<Lens> m_lenses;
    int m_side = 0;
};

} // namespace facetry
