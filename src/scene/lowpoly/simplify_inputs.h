#pragma once

#include "scene/lowpoly/simplify_settings.h"

namespace facetry {

/// What the simplifier needs to know of one placed mesh: how it moves, what it shows, and where detail is wanted.
/// The result refers to `scene`, whose mesh must have its `original`.
class InputMaker {
public:
    InputMaker(const Scene& scene, const SimplifySettings& settings);

    SimplifyInput inputFor(const Placement& placement, Index instances) const;

private:
    std::vector<Motion> motionOf(const Placement& placement) const;
    std::function<float(Index)> detailOf(const Placement& placement) const;

    const Scene& m_scene;
    std::array<Scene, 2> m_poses;
    std::vector<std::pair<DetailSpec, std::vector<bool>>> m_detail; ///< Each with the nodes that it chooses.
};

} // namespace facetry
