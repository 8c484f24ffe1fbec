#pragma once

#include "base/parallel.h"
#include "geometry/math/box.h"

#include <cmath>
#include <vector>

namespace facetry {

/// Values at evenly spaced places that cover a box. All are zero at first.
template <typename T> class Grid {
public:
    Grid(const Box& box, double spacing)
        : m_origin(box.min), m_spacing(spacing), m_size(glm::ivec3(box.size() / spacing) + 2),
          m_values(size_t{1} * m_size.x * m_size.y * m_size.z, T(0)) {}

    const glm::ivec3& size() const { return m_size; }
    /// From a value to its neighbour along an axis, in values().
    size_t stride(int axis) const { return size_t{1} * (axis > 0 ? m_size.x : 1) * (axis > 1 ? m_size.y : 1); }
    /// Whether the value is one of the outermost.
    bool isOnSide(size_t index) const {
        const glm::ivec3 cell(index % m_size.x, index / stride(1) % m_size.y, index / stride(2));
        return glm::any(glm::equal(cell, glm::ivec3(0))) || glm::any(glm::equal(cell, m_size - 1));
    }
    std::vector<T>& values() { return m_values; }
    const std::vector<T>& values() const { return m_values; }

    /// Shares a value among the eight places round a position.
    void add(const glm::dvec3& position, const T& value) {
        forEachAround(position, [&](size_t index, float share) { m_values[index] += value * share; });
    }
    T at(const glm::dvec3& position) const {
        T sum(0);
        forEachAround(position, [&](size_t index, float share) { sum += m_values[index] * share; });
        return sum;
    }

    /// A Gaussian blur, with its deviation in the units of the box. Beyond the grid all is zero.
    void blur(double deviation) {
        constexpr double Reach = 4;
        const double cells = std::max(deviation / m_spacing, 0.1);
        const int radius = static_cast<int>(std::ceil(Reach * cells));
        std::vector<float> kernel;
        float total = 0;
        for (int offset = -radius; offset <= radius; ++offset) {
            total += kernel.emplace_back(static_cast<float>(std::exp(-offset * offset / (2 * cells * cells))));
        }
        std::ranges::for_each(kernel, [total](float& tap) { tap /= total; });
        for (int axis = 0; axis < 3; ++axis) {
            convolve(axis, kernel);
        }
    }

private:
    template <typename Visit> void forEachAround(const glm::dvec3& position, const Visit& visit) const {
        const glm::dvec3 exact = glm::clamp((position - m_origin) / m_spacing, glm::dvec3(0), glm::dvec3(m_size - 1));
        const glm::ivec3 low = glm::min(glm::ivec3(exact), m_size - 2);
        const glm::vec3 high = exact - glm::dvec3(low);
        for (int corner = 0; corner < 8; ++corner) {
            const glm::ivec3 step(corner & 1, (corner >> 1) & 1, corner >> 2);
            const glm::ivec3 cell = low + step;
            const glm::vec3 weights = glm::mix(1.0F - high, high, glm::bvec3(step));
            visit(cell.x + cell.y * stride(1) + cell.z * stride(2), weights.x * weights.y * weights.z);
        }
    }

    void convolve(int axis, const std::vector<float>& kernel) {
        const std::vector<T> old = m_values;
        const int radius = static_cast<int>(kernel.size() / 2);
        const size_t step = stride(axis);
        parallelRanges(old.size(), [&](size_t begin, size_t end) {
            for (size_t index = begin; index < end; ++index) {
                const auto along = static_cast<int>(index / step % m_size[axis]);
                const size_t lineStart = index - along * step;
                T sum(0);
                for (int other = std::max(along - radius, 0); other <= std::min(along + radius, m_size[axis] - 1);
                     ++other) {
                    sum += old[lineStart + other * step] * kernel[other - along + radius];
                }
                m_values[index] = sum;
            }
        });
    }

    glm::dvec3 m_origin;
    double m_spacing;
    glm::ivec3 m_size;
    std::vector<T> m_values;
};

} // namespace facetry
