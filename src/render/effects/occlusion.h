#pragma once

#include "render/effects/depth_layers.h"
#include "render/passes/surface_pass.h"

namespace facetry {

/// How open each place is, judged from the depths around it on screen. It is worked out once for the whole view,
/// so that tiles show no seams.
class Occlusion : public SurfaceEffect {
public:
    explicit Occlusion(GpuResources& gpu) : m_gpu(gpu) {}

    Steps draw(const Frame& frame);

    const char* define() const override { return "OCCLUSION"; }
    void bind(Program& program, const RenderSpace& space) const override;

private:
    GpuResources& m_gpu;
    std::optional<DepthLayers> m_depth;
    std::array<Framebuffer, 2> m_pictures; ///< The openness, and the depth that it holds for.
    glm::mat4 m_toClip{1};
    glm::vec4 m_toDepth{0};
    float m_radius = 0;
};

} // namespace facetry
