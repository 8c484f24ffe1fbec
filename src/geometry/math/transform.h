#pragma once

#include "geometry/math/box.h"

#include <glm/glm.hpp>
#include <glm/gtc/quaternion.hpp>

#include <optional>
#include <utility>
#include <variant>

namespace facetry {

inline glm::dvec3 transformPoint(const glm::dmat4& matrix, const glm::dvec3& point) {
    return matrix * glm::dvec4(point, 1);
}

/// The unit vector along `vector`, or `fallback` where it has no direction.
template <typename T>
glm::vec<3, T> unitOr(const glm::vec<3, T>& vector, const glm::vec<3, T>& fallback = glm::vec<3, T>(0)) {
    const glm::dvec3 wide(vector);
    const double length = glm::length(wide);
    return length > 0 && std::isfinite(length) ? glm::vec<3, T>(wide * (1 / length)) : fallback;
}

/// Some vector at a right angle to a unit one. It is not of unit length.
template <typename T> glm::vec<3, T> anyPerpendicular(const glm::vec<3, T>& unit) {
    return glm::cross(unit, std::abs(unit.x) < T(0.9) ? glm::vec<3, T>(1, 0, 0) : glm::vec<3, T>(0, 1, 0));
}

/// Columns: two unit vectors across a unit one, then itself.
inline glm::dmat3 frameAround(const glm::dvec3& unit) {
    const glm::dvec3 across = unitOr(anyPerpendicular(unit));
    return {across, glm::cross(unit, across), unit};
}

inline glm::dvec3 toZUp(const glm::dvec3& yUp) {
    return {yUp.x, -yUp.z, yUp.y};
}

inline glm::dmat3 zUpToYUp() {
    return {1, 0, 0, 0, 0, -1, 0, 1, 0};
}

inline bool isFinitePoint(const glm::vec3& point) {
    return std::isfinite(double{point.x} + point.y + point.z);
}

/// How far along a line the point nearest to `position` is, from 0 to 1.
inline double shareAlong(const glm::dvec3& from, const glm::dvec3& to, const glm::dvec3& position) {
    const double squared = glm::dot(to - from, to - from);
    return squared > 0 ? glm::clamp(glm::dot(position - from, to - from) / squared, 0.0, 1.0) : 0;
}

/// The nearest vector that floats hold exactly.
glm::dvec3 roundToFloat(const glm::dvec3& vector);
Box transformBox(const glm::dmat4& matrix, const Box& box);
glm::dmat4 translation(const glm::dvec3& offset);
bool isMirrored(const glm::dmat4& matrix);
bool isFinite(const glm::dmat4& matrix);

/// The inverse transpose up to a positive factor. It stays defined when one axis is scaled to zero.
glm::dmat3 normalMatrix(const glm::dmat4& matrix);

/// A matrix as artists edit it. Rotation is in degrees, about X, then Y, then Z.
struct Pose {
    glm::dvec3 position{0};
    glm::dvec3 rotation{0};
    glm::dvec3 scale{1};

    glm::dmat4 matrix() const;
    /// Exact unless the matrix shears.
    static Pose of(const glm::dmat4& matrix);
};

/// Translation, rotation and scale, as files and clips give them.
struct Trs {
    glm::dvec3 translation{0};
    glm::dquat rotation{1, 0, 0, 0};
    glm::dvec3 scale{1};

    bool operator==(const Trs&) const = default;

    glm::dmat4 matrix() const;
    /// Exact unless the matrix shears.
    static Trs of(const glm::dmat4& matrix);
};

/// A node's transform in the form that it was given, so that it can be given back exactly.
class Transform {
public:
    Transform() = default;
    Transform(const glm::dmat4& matrix) : m_value(matrix) {}
    Transform(const Trs& trs) : m_value(trs) {}

    bool operator==(const Transform&) const = default;

    bool isMatrix() const { return std::holds_alternative<glm::dmat4>(m_value); }
    glm::dmat4 matrix() const { return isMatrix() ? std::get<glm::dmat4>(m_value) : std::get<Trs>(m_value).matrix(); }
    Trs trs() const { return isMatrix() ? Trs::of(matrix()) : std::get<Trs>(m_value); }

private:
    std::variant<glm::dmat4, Trs> m_value{glm::dmat4(1)};
};

/// For a shearing matrix, an outer and an inner one that do not shear and multiply to it.
std::optional<std::pair<glm::dmat4, glm::dmat4>> splitShear(const glm::dmat4& matrix);

} // namespace facetry
