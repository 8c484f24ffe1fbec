#pragma once

#include "render/effects/shadow_maps.h"

namespace facetry {

/// A floor under the model that shows only its shadow. It is kept as a picture seen from above, and blurred there.
class GroundShadow {
public:
    explicit GroundShadow(GpuResources& gpu) : m_gpu(gpu) {}

    /// From under the floor. The shadow maps must end with it, to tell how near the model is.
    static Light probe(const Look& look) { return {{}, LightType::Directional, look.upVector()}; }

    /// About how much the environment lights the floor.
    static float skyLight(const Look& look);

    void prepare(const Frame& frame, const Lighting& lighting, const ShadowMaps& maps);
    /// Into the bound framebuffer, before the model.
    void draw(const Frame& frame) const;

private:
    GpuResources& m_gpu;
    std::array<Framebuffer, 2> m_pictures;
    glm::dmat4 m_plane{1}; ///< From the unit square to the world.
};

} // namespace facetry
