#pragma once

#include "geometry/math/transform.h"
#include "scene/look/look.h"
#include "scene/paint/corner_paint.h"

namespace facetry {

/// The one formula for a corner's normal, from its aim, the file's `own`, the soft one and its face's. Those three are
/// of unit length, and the result is not yet. shaders/corner_normal.glsl has it for drawing.
template <typename T>
glm::vec<3, T> cornerNormal(const glm::vec<2, T>& softAndHard, const Aim& aim, const glm::vec<3, T>& own,
                            const glm::vec<3, T>& soft, const glm::vec<3, T>& face) {
    const glm::vec<3, T> sum =
        (1 - softAndHard.x - softAndHard.y - aim.amount) * own + softAndHard.x * soft + softAndHard.y * face;
    if (aim.amount == 0) {
        return sum;
    }
    constexpr T Cancelled = T(1e-3);
    const glm::vec<3, T> aimed = sum + glm::vec<3, T>(aim.vector);
    return glm::length(aimed) > Cancelled ? aimed : face;
}

/// The `blended` mode is that formula with these weights in place of the paint's, in the share that is not aimed.
inline glm::dvec2 blendedWeights(const PaintWeights& paint, float blend, BlendFrom from) {
    const double hard = blend * paint.weight();
    return {from == BlendFrom::Soft ? 1 - hard : 0, hard};
}

} // namespace facetry
