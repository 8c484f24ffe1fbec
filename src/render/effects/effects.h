#pragma once

#include "render/effects/ground_shadow.h"
#include "render/effects/occlusion.h"

namespace facetry {

/// Shadows, occlusion and the ground. Each is drawn again only when what it depends on has changed, so that the
/// tiles of a picture and the panes of a comparison share them.
class Effects {
public:
    explicit Effects(GpuResources& gpu) : m_gpu(gpu) {}

    /// It binds framebuffers of its own, so call it first.
    Steps prepare(const Frame& frame);
    /// Those that the frame's surfaces take part in.
    std::span<const SurfaceEffect* const> onSurfaces() const { return m_onSurfaces; }
    void drawGround(const Frame& frame) const;

private:
    struct Subject {
        Scene scene;
        std::optional<Section> section;
    };
    struct ShadowSetup {
        Lighting lighting;
        std::optional<glm::dvec3> groundUp;
        std::optional<Box> restBounds;
        float skyLight;

        bool operator==(const ShadowSetup&) const = default;
    };
    struct OcclusionSetup {
        Camera camera;
        QSize size;
        float strength;

        bool operator==(const OcclusionSetup&) const = default;
    };

    Steps prepareShadows(const Frame& frame, const Lighting& lighting);

    GpuResources& m_gpu;
    ShadowMaps m_shadows{m_gpu};
    GroundShadow m_ground{m_gpu};
    Occlusion m_occlusion{m_gpu};
    std::optional<Subject> m_subject;
    std::optional<ShadowSetup> m_shadowSetup;
    std::optional<OcclusionSetup> m_occlusionSetup;
    std::vector<const SurfaceEffect*> m_onSurfaces;
    bool m_hasGround = false;
};

} // namespace facetry
