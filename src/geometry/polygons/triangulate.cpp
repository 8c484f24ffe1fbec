#include "geometry/polygons/triangulate.h"

#include "geometry/math/transform.h"

#include <algorithm>

namespace facetry {
namespace {

/// Cuts ears off a counter-clockwise outline.
class EarClipper {
public:
    explicit EarClipper(std::vector<glm::dvec2> outline)
        : m_outline(std::move(outline)), m_next(m_outline.size()), m_previous(m_outline.size()) {
        const Index size = countOf(m_outline);
        for (Index at = 0; at < size; ++at) {
            m_next[at] = (at + 1) % size;
            m_previous[at] = (at + size - 1) % size;
            if (turnAt(at) <= 0) {
                m_reflex.push_back(at);
            }
        }
        std::ranges::sort(m_reflex, {}, [this](Index at) { return m_outline[at].x; });
    }

    void cut(std::span<const Index> corners, std::vector<Index>& triangles) {
        // Bounds the time that a scribble can take. Past it the rest is cut without checks.
        constexpr size_t MaxTests = 1'000'000'000;
        Index at = 1;
        Index misses = 0;
        for (Index left = countOf(m_outline); left > 2;) {
            const bool flatWillDo = misses >= left && turnAt(at) == 0;
            if (left > 3 && m_tests < MaxTests && misses < 2 * left && !flatWillDo && !isEar(at)) {
                at = m_next[at];
                ++misses;
                continue;
            }
            const Index before = m_previous[at];
            const Index after = m_next[at];
            triangles.insert(triangles.end(), {corners[before], corners[at], corners[after]});
            m_next[before] = after;
            m_previous[after] = before;
            m_next[at] = NoIndex;
            at = after;
            misses = 0;
            --left;
        }
    }

private:
    double turnAt(Index at) const { return turnOf(m_outline[m_previous[at]], m_outline[at], m_outline[m_next[at]]); }

    bool isEar(Index at) {
        ++m_tests;
        if (turnAt(at) <= 0) {
            return false;
        }
        const glm::dvec2 a = m_outline[m_previous[at]];
        const glm::dvec2 b = m_outline[at];
        const glm::dvec2 c = m_outline[m_next[at]];
        const auto xOf = [this](Index other) { return m_outline[other].x; };
        const auto first = std::ranges::lower_bound(m_reflex, std::min({a.x, b.x, c.x}), {}, xOf);
        const auto last = std::ranges::upper_bound(first, m_reflex.end(), std::max({a.x, b.x, c.x}), {}, xOf);
        return std::none_of(first, last, [&](Index other) {
            ++m_tests;
            const glm::dvec2 p = m_outline[other];
            // An outline with a hole visits the ends of its bridge twice; those do not block an ear.
            return m_next[other] != NoIndex && turnOf(a, b, p) >= 0 && turnOf(b, c, p) >= 0 && turnOf(c, a, p) >= 0 &&
                   p != a && p != b && p != c;
        });
    }

    std::vector<glm::dvec2> m_outline;
    std::vector<Index> m_next;
    std::vector<Index> m_previous;
    std::vector<Index> m_reflex; ///< In order of x.
    size_t m_tests = 0;
};

} // namespace

glm::dvec2 flattened(const glm::dvec3& point, const glm::dvec3& normal) {
    const glm::dvec3 extent = glm::abs(normal);
    const int axis = extent.x > glm::max(extent.y, extent.z) ? 0 : 1 + static_cast<int>(extent.z > extent.y);
    return {point[(axis + 1) % 3], point[(axis + 2) % 3] * glm::sign(normal[axis])};
}

void triangulate(std::span<const glm::vec3> positions, std::span<const Index> corners, std::vector<Index>& triangles) {
    const size_t size = corners.size();
    const glm::dvec3 origin = positions[corners[0]];
    const auto at = [&](size_t corner) { return glm::dvec3(positions[corners[corner % size]]) - origin; };
    glm::dvec3 normal(0);
    for (size_t corner = 1; corner + 1 < size; ++corner) {
        normal += glm::cross(at(corner), at(corner + 1));
    }
    // Corners that lie on a straight edge turn either way by rounding. They do not make it concave.
    const double straight = -1e-7 * glm::dot(normal, normal);
    bool convex = true;
    for (size_t corner = 0; corner < size && convex; ++corner) {
        const glm::dvec3 b = at(corner + 1);
        convex = glm::dot(glm::cross(b - at(corner), at(corner + 2) - b), normal) >= straight &&
                 glm::dot(glm::cross(at(corner), b), normal) >= straight;
    }
    if (convex) {
        for (size_t corner = 1; corner + 1 < size; ++corner) {
            triangles.insert(triangles.end(), {corners[0], corners[corner], corners[corner + 1]});
        }
        return;
    }

    std::vector<glm::dvec2> outline;
    outline.reserve(size);
    for (size_t corner = 0; corner < size; ++corner) {
        outline.push_back(flattened(at(corner), normal));
    }
    EarClipper(std::move(outline)).cut(corners, triangles);
}

} // namespace facetry
