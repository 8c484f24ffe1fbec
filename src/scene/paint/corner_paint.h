#pragma once

#include "geometry/math/color.h"
#include "geometry/math/transform.h"

#include <algorithm>

namespace facetry {

/// How much of a corner's normal is the soft one, and how much its face's.
struct PaintWeights {
    float soft = 0;
    float hard = 0;

    bool operator==(const PaintWeights&) const = default;
    PaintWeights operator+(const PaintWeights& other) const { return {soft + other.soft, hard + other.hard}; }
    PaintWeights operator*(float factor) const { return {soft * factor, hard * factor}; }
    PaintWeights operator/(float divisor) const { return {soft / divisor, hard / divisor}; }

    /// Stands at a point whose corners differ.
    static PaintWeights split(const PaintWeights& /*one*/) { return {-1, 0}; }
    bool isSplit() const { return soft < 0; }

    /// What the blended mode uses.
    float weight() const { return 1 - soft; }
    static PaintWeights ofWeight(float weight) { return {1 - weight, weight}; }
};

/// How much of a corner's normal the artist has aimed, and where to.
struct Aim {
    glm::vec3 vector{0}; ///< In the mesh's own space. It is as long as `amount`, or shorter where aims were mixed.
    float amount = 0;

    bool operator==(const Aim&) const = default;
    Aim operator+(const Aim& other) const { return {vector + other.vector, amount + other.amount}; }
    Aim operator*(float factor) const { return {vector * factor, amount * factor}; }
    Aim operator/(float divisor) const { return {vector / divisor, amount / divisor}; }

    /// Stands at a point whose corners differ.
    static Aim split(const Aim& /*one*/) { return {glm::vec3(0), -1}; }
    bool isSplit() const { return amount < 0; }

    /// After a matrix that turns normals. It keeps its length.
    Aim turnedBy(const glm::dmat3& matrix) const {
        const glm::dvec3 own(vector);
        return {unitOr(matrix * own) * glm::length(own), amount};
    }
};

/// The paint on the normal of one corner. What soft, hard and the aim leave of 1 is the share of the file's own normal.
struct CornerPaint {
    PaintWeights weights;
    Aim aim;

    bool operator==(const CornerPaint&) const = default;
    CornerPaint operator+(const CornerPaint& other) const { return {weights + other.weights, aim + other.aim}; }
    CornerPaint operator*(float factor) const { return {weights * factor, aim * factor}; }
    CornerPaint operator/(float divisor) const { return {weights / divisor, aim / divisor}; }

    /// With those weights in the share that is not aimed.
    CornerPaint withWeights(const PaintWeights& others) const { return {others * (1 - aim.amount), aim}; }
    /// With weights from 0 to 1 that add up to at most 1, which rounding may have spoilt.
    CornerPaint clamped() const {
        const float aimed = saturate(aim.amount);
        const float soft = std::min(saturate(weights.soft), 1 - aimed);
        const float hard = std::min(saturate(weights.hard), 1 - aimed - soft);
        return {{soft, hard}, aimed > 0 ? Aim{aim.vector, aimed} : Aim()};
    }
};

} // namespace facetry
