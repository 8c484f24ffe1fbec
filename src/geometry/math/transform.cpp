#include "geometry/math/transform.h"

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtx/euler_angles.hpp>

namespace facetry {
namespace {

/// The rotation nearest to the matrix's axes, with any collapsed axis rebuilt from the others.
glm::dmat3 rotationOf(const glm::dmat3& axes) {
    glm::dmat3 result(unitOr(axes[0]), unitOr(axes[1]), unitOr(axes[2]));
    for (int axis = 0; axis < 3; ++axis) {
        if (result[axis] == glm::dvec3(0)) {
            result[axis] = unitOr(glm::cross(result[(axis + 1) % 3], result[(axis + 2) % 3]));
        }
    }
    const glm::dvec3 z = unitOr(glm::cross(result[0], result[1]));
    return z == glm::dvec3(0) ? glm::dmat3(1) : glm::dmat3(result[0], glm::cross(z, result[0]), z);
}

/// A mirror counts as a negative scale along X.
glm::dvec3 scaleOf(const glm::dmat4& matrix) {
    const glm::dmat3 axes(matrix);
    return {glm::length(axes[0]) * (isMirrored(matrix) ? -1 : 1), glm::length(axes[1]), glm::length(axes[2])};
}

glm::dmat3 unmirroredAxes(const glm::dmat4& matrix) {
    return glm::scale(matrix, {isMirrored(matrix) ? -1 : 1, 1, 1});
}

} // namespace

glm::dvec3 roundToFloat(const glm::dvec3& vector) {
    glm::dvec3 result;
    for (int axis = 0; axis < 3; ++axis) {
        // GCC 12's vectoriser drops a plain cast to float and back.
        const volatile auto rounded = static_cast<float>(vector[axis]);
        result[axis] = rounded;
    }
    return result;
}

Box transformBox(const glm::dmat4& matrix, const Box& box) {
    Box result;
    for (int corner = 0; corner < 8 && !box.empty(); ++corner) {
        result.add(transformPoint(matrix, box.corner(corner)));
    }
    return result;
}

glm::dmat4 translation(const glm::dvec3& offset) {
    return glm::translate(glm::dmat4(1), offset);
}

bool isMirrored(const glm::dmat4& matrix) {
    return glm::determinant(glm::dmat3(matrix)) < 0;
}

bool isFinite(const glm::dmat4& matrix) {
    return std::isfinite(glm::dot(matrix * glm::dvec4(1), glm::dvec4(1)));
}

glm::dmat3 normalMatrix(const glm::dmat4& matrix) {
    const glm::dmat3 m(matrix);
    const glm::dmat3 cofactors(glm::cross(m[1], m[2]), glm::cross(m[2], m[0]), glm::cross(m[0], m[1]));
    const double largest =
        glm::max(glm::length(cofactors[0]), glm::max(glm::length(cofactors[1]), glm::length(cofactors[2])));
    return largest > 0 ? cofactors * ((isMirrored(matrix) ? -1 : 1) / largest) : glm::dmat3(1);
}

glm::dmat4 Pose::matrix() const {
    const glm::dvec3 angles = glm::radians(rotation);
    return glm::scale(translation(position) * glm::eulerAngleZYX(angles.z, angles.y, angles.x), scale);
}

Pose Pose::of(const glm::dmat4& matrix) {
    glm::dvec3 angles;
    glm::extractEulerAngleZYX(glm::dmat4(rotationOf(unmirroredAxes(matrix))), angles.z, angles.y, angles.x);
    return {matrix[3], glm::degrees(angles) + 0.0, scaleOf(matrix)};
}

glm::dmat4 Trs::matrix() const {
    return glm::scale(facetry::translation(translation) * glm::mat4_cast(glm::normalize(rotation)), scale);
}

Trs Trs::of(const glm::dmat4& matrix) {
    return {matrix[3], glm::normalize(glm::quat_cast(rotationOf(unmirroredAxes(matrix)))), scaleOf(matrix)};
}

std::optional<std::pair<glm::dmat4, glm::dmat4>> splitShear(const glm::dmat4& matrix) {
    // One-sided Jacobi: turn pairs of axes until all three are perpendicular.
    constexpr double Perpendicular = 1e-6;
    constexpr int MaxTurns = 60;
    glm::dmat4 outer = matrix;
    glm::dmat4 turns(1);
    for (int step = 0; step < MaxTurns; ++step) {
        const int i = step % 3;
        const int j = (i + 1) % 3;
        const glm::dvec3 a = outer[i];
        const glm::dvec3 b = outer[j];
        if (std::abs(glm::dot(unitOr(a), unitOr(b))) < Perpendicular) {
            continue;
        }
        const double angle = std::atan(2 * glm::dot(a, b) / (glm::dot(a, a) - glm::dot(b, b))) / 2;
        glm::dmat4 turn(1);
        turn[i][i] = turn[j][j] = std::cos(angle);
        turn[i][j] = std::sin(angle);
        turn[j][i] = -std::sin(angle);
        outer *= turn;
        turns *= turn;
    }
    if (turns == glm::dmat4(1)) {
        return std::nullopt;
    }
    return std::pair(outer, glm::transpose(turns));
}

} // namespace facetry
