#include "render/effects/effects.h"

namespace facetry {

Steps Effects::prepare(const Frame& frame) {
    const Look& look = frame.project.look;
    const View& view = frame.view;
    const Lighting lighting = view.lightingOf(look);
    const bool possible = !view.draft && frame.counts.triangles > 0 && frame.bounds.diagonal() > 0;
    const bool lit = possible && frame.anyMode([](const ModeInfo& mode) { return mode.model.lit; });
    const bool shadows = lit && look.shadows && !lighting.lights.empty();
    const bool occlusion = lit && look.occlusion > 0;
    m_hasGround = possible && look.ground;
    m_onSurfaces.clear();
    if (!shadows && !occlusion && !m_hasGround) {
        if (!view.draft) {
            m_subject.reset();
        }
        co_return;
    }
    // Until the end, a failure or a stop leaves nothing that counts as drawn.
    std::optional<Subject> subject = std::exchange(m_subject, std::nullopt);
    if (!subject || subject->section != view.section || subject->scene != frame.project.scene) {
        subject = Subject{frame.project.scene, view.section};
        m_shadowSetup.reset();
        m_occlusionSetup.reset();
    }
    if (shadows || m_hasGround) {
        co_yield prepareShadows(frame, lighting);
    }
    if (shadows) {
        m_onSurfaces.push_back(&m_shadows);
    }
    if (occlusion) {
        if (const OcclusionSetup setup{view.camera, view.size, look.occlusion};
            std::exchange(m_occlusionSetup, setup) != setup) {
            co_yield m_occlusion.draw(frame);
        }
        m_onSurfaces.push_back(&m_occlusion);
    }
    // What is still being prepared is missing from them.
    if (view.wait || !(m_gpu.meshes.busy() || m_gpu.textures.busy())) {
        m_subject = std::move(subject);
    }
}

Steps Effects::prepareShadows(const Frame& frame, const Lighting& lighting) {
    const Look& look = frame.project.look;
    const ShadowSetup setup{lighting, look.ground ? std::optional(look.upVector()) : std::nullopt,
                            frame.view.restBounds, GroundShadow::skyLight(look)};
    if (std::exchange(m_shadowSetup, setup) == setup) {
        co_return;
    }
    std::vector<Light> lights = lighting.lights;
    if (look.ground) {
        lights.push_back(GroundShadow::probe(look));
    }
    co_yield m_shadows.draw(frame, lights);
    if (look.ground) {
        m_ground.prepare(frame, lighting, m_shadows);
        co_yield Steps::Pause();
    }
}

void Effects::drawGround(const Frame& frame) const {
    if (m_hasGround) {
        m_ground.draw(frame);
    }
}

} // namespace facetry
