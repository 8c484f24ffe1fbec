#pragma once

#include <glm/glm.hpp>

#include <limits>

namespace facetry {

/// An axis-aligned box that starts empty.
template <typename T> struct BasicBox {
    using Vector = glm::vec<3, T>;

    Vector min{std::numeric_limits<T>::max()};
    Vector max{std::numeric_limits<T>::lowest()};

    bool operator==(const BasicBox&) const = default;

    bool empty() const { return min.x > max.x; }
    Vector size() const { return empty() ? Vector(0) : max - min; }
    Vector centre() const { return empty() ? Vector(0) : min / T(2) + max / T(2); }
    double diagonal() const { return glm::length(glm::dvec3(size())); }
    Vector corner(int bits) const { return glm::mix(min, max, glm::bvec3(bits & 1, bits & 2, bits & 4)); }

    void add(const Vector& point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    void add(const BasicBox& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }
};

using Box = BasicBox<double>;
using FloatBox = BasicBox<float>;

} // namespace facetry
