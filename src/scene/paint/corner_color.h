#pragma once

#include "geometry/math/color.h"

namespace facetry {

/// The colour that is painted on one corner, in linear light. All zeros is none. The shaders read it as two vec4.
struct CornerColor {
    glm::vec3 absorbed{0}; ///< What the paint takes from white, before occlusion.
    float cover = 0;       ///< The share of the model's own colour that it hides.
    float occluded = 0;    ///< What occlusion takes of the rest.
    // So that a texture can have the occlusion of each texel:
    float occlusionAmount = 0;
    float occlusionReach = 0; ///< The distance, times that amount.
    float splitMark = 0;

    bool operator==(const CornerColor&) const = default;
    CornerColor operator+(const CornerColor& other) const {
        return {absorbed + other.absorbed, cover + other.cover, occluded + other.occluded,
                occlusionAmount + other.occlusionAmount, occlusionReach + other.occlusionReach};
    }
    CornerColor operator*(float factor) const {
        return {absorbed * factor, cover * factor, occluded * factor, occlusionAmount * factor,
                occlusionReach * factor};
    }
    CornerColor operator/(float divisor) const { return *this * (1 / divisor); }

    /// Stands at a point whose corners differ. It keeps the colour of one, for drafts.
    static CornerColor split(CornerColor one) {
        one.splitMark = 1;
        return one;
    }
    bool isSplit() const { return splitMark != 0; }

    glm::vec3 unoccluded() const { return 1.0F - absorbed; }
    /// What multiplies the model's colour.
    glm::vec3 tint() const { return unoccluded() * (1 - occluded); }
    /// The vertex colour that an export has.
    glm::vec3 over(const glm::vec3& own) const { return uncovered(own) * tint(); }
    glm::vec3 uncovered(const glm::vec3& own) const { return glm::mix(own, glm::vec3(1), cover); }

    CornerColor times(const glm::vec3& factor) const {
        CornerColor result = *this;
        result.absorbed = 1.0F - unoccluded() * factor;
        return result;
    }

    /// Its tint() is the mix of the two.
    CornerColor movedTowards(const CornerColor& goal, float amount) const {
        if (amount == 1 || goal == *this) {
            return goal.clamped();
        }
        CornerColor mixed = *this * (1 - amount) + goal * amount;
        if (mixed.occluded > 0 && mixed.occluded < 1) {
            mixed.absorbed = 1.0F - glm::mix(tint(), goal.tint(), amount) / (1 - mixed.occluded);
        }
        return mixed.clamped();
    }

    CornerColor clamped() const {
        return {{saturate(absorbed.r), saturate(absorbed.g), saturate(absorbed.b)},
                saturate(cover),
                saturate(occluded),
                saturate(occlusionAmount),
                std::isfinite(occlusionReach) ? glm::max(occlusionReach, 0.0F) : 0};
    }
};

} // namespace facetry
