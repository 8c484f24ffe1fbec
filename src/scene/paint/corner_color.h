#pragma once

#include "geometry/math/color.h"

namespace facetry {

/// The colour that is painted on one corner, in linear light. All zeros is none. The shaders read it as three vec4.
/// It shows as own * kept() + added, times what occlusion leaves. That is linear in the members, so mixing two of these
/// mixes their colours, and a stroke fades out through no third colour.
struct CornerColor {
    glm::vec3 absorbed{0}; ///< What the paint takes from white, before occlusion.
    float cover = 0;       ///< The share of the model's own colour that it hides.
    float occluded = 0;    ///< What occlusion takes of the rest.
    // So that a texture can have the occlusion of each texel:
    float occlusionAmount = 0;
    float occlusionReach = 0; ///< The distance, times that amount.
    float splitMark = 0;
    glm::vec3 added{0}; ///< What shows over black: the replacing colour, times the cover.
    float padding = 0;

    bool operator==(const CornerColor&) const = default;
    CornerColor operator+(const CornerColor& other) const {
        return {absorbed + other.absorbed,
                cover + other.cover,
                occluded + other.occluded,
                occlusionAmount + other.occlusionAmount,
                occlusionReach + other.occlusionReach,
                0,
                added + other.added};
    }
    CornerColor operator*(float factor) const {
        return {
            absorbed * factor, cover * factor, occluded * factor, occlusionAmount * factor, occlusionReach * factor, 0,
            added * factor};
    }
    CornerColor operator/(float divisor) const { return *this * (1 / divisor); }

    /// Stands at a point whose corners differ. It keeps the colour of one, for drafts.
    static CornerColor split(CornerColor one) {
        one.splitMark = 1;
        return one;
    }
    bool isSplit() const { return splitMark != 0; }

    /// Makes its one colour multiply the part that is not covered, and replace the rest.
    CornerColor evenlyCovering() const {
        CornerColor result = *this;
        result.added = unoccluded() * cover;
        return result;
    }

    glm::vec3 unoccluded() const { return 1.0F - absorbed; }
    /// What multiplies the model's own colour, before occlusion.
    glm::vec3 kept() const { return unoccluded() - added; }
    /// What white becomes.
    glm::vec3 tint() const { return unoccluded() * (1 - occluded); }
    /// What the model's own colour becomes.
    glm::vec3 over(const glm::vec3& own) const { return (own * kept() + added) * (1 - occluded); }
    CornerColor withoutOcclusion() const { return {.absorbed = absorbed, .cover = cover, .added = added}; }

    CornerColor times(const glm::vec3& factor) const {
        CornerColor result = *this;
        result.absorbed = 1.0F - unoccluded() * factor;
        result.added = added * factor;
        return result;
    }

    /// Over any colour, it shows as the mix of the two.
    CornerColor movedTowards(const CornerColor& goal, float amount) const {
        if (amount == 1 || goal == *this) {
            return goal.clamped();
        }
        CornerColor mixed = *this * (1 - amount) + goal * amount;
        if (mixed.occluded > 0 && mixed.occluded < 1) {
            const glm::vec3 black(0);
            mixed.absorbed = 1.0F - glm::mix(tint(), goal.tint(), amount) / (1 - mixed.occluded);
            mixed.added = glm::mix(over(black), goal.over(black), amount) / (1 - mixed.occluded);
        }
        return mixed.clamped();
    }

    CornerColor clamped() const {
        const auto saturated = [](const glm::vec3& color) {
            return glm::vec3(saturate(color.r), saturate(color.g), saturate(color.b));
        };
        return {saturated(absorbed),
                saturate(cover),
                saturate(occluded),
                saturate(occlusionAmount),
                std::isfinite(occlusionReach) ? glm::max(occlusionReach, 0.0F) : 0,
                0,
                glm::min(saturated(added), 1.0F - saturated(absorbed))};
    }
};

} // namespace facetry
