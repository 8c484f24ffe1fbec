#include "geometry/mesh/holed_polygon.h"

#include "geometry/mesh/triangulate.h"

#ifdef _WIN32
#include <windows.h>
#endif
#ifdef __APPLE__
#include <OpenGL/glu.h>
#else
#include <GL/glu.h>
#endif

#include <algorithm>
#include <array>
#include <memory>
#include <numeric>
#include <span>
#include <unordered_map>

namespace facetry {
namespace {

void addCorner(void* corner, void* triangles) {
    static_cast<std::vector<Index>*>(triangles)->push_back(*static_cast<const Index*>(corner));
}

/// Where rings touch or cross, the nearest of the given corners stands in, so that no new vertex is needed.
void chooseCorner(GLdouble* /*position*/, void** corners, const GLfloat* weights, void** chosen) {
    *chosen = corners[std::max_element(weights, weights + 4) - weights];
}

/// With this callback, GLU gives plain triangles and no fans or strips.
void ignoreEdgeFlag(GLboolean /*boundary*/) {}

/// The longer side lies along x, since GLU sweeps that way and is quickest if few edges cross its line.
std::vector<glm::dvec3> flattened(const std::vector<std::vector<glm::dvec3>>& rings) {
    const std::vector<glm::dvec3>& outline = rings.front();
    glm::dvec3 normal(0);
    Box bounds;
    for (size_t at = 0; at < outline.size(); ++at) {
        normal += glm::cross(outline[at] - outline[0], outline[(at + 1) % outline.size()] - outline[0]);
        bounds.add(outline[at]);
    }
    const int flat = flatAxisOf(normal);
    const int u = (flat + 1) % 3;
    const int v = (flat + 2) % 3;
    const double side = normal[flat] < 0 ? -1 : 1;
    const bool wide = bounds.max[u] - bounds.min[u] >= bounds.max[v] - bounds.min[v];
    std::vector<glm::dvec3> points;
    for (const std::vector<glm::dvec3>& ring : rings) {
        for (const glm::dvec3& point : ring) {
            points.emplace_back(wide ? point[u] : point[v], side * (wide ? point[v] : -point[u]), 0);
        }
    }
    return points;
}

/// Where corners line up, GLU makes triangles with no area, and so with no normal. This flips their long edges.
class SliverFlipper {
public:
    SliverFlipper(std::span<const glm::dvec3> points, std::span<Index> triangles)
        : m_points(points), m_triangles(triangles) {}

    void flipAll() {
        std::vector<size_t> open;
        std::vector<bool> inSliver(m_points.size());
        for (size_t first = 0; first < m_triangles.size(); first += 3) {
            if (!hasArea(cornersFrom(first))) {
                open.push_back(first);
                std::ranges::for_each(cornersFrom(first), [&](Index point) { inSliver[point] = true; });
            }
        }
        for (size_t first = 0; first < m_triangles.size(); first += 3) {
            if (std::ranges::count_if(cornersFrom(first), [&](Index point) -> bool { return inSliver[point]; }) > 1) {
                set(first, cornersFrom(first));
            }
        }
        while (!open.empty()) {
            const size_t first = open.back() / 3 * 3;
            open.pop_back();
            for (size_t corner = first; corner < first + 3; ++corner) {
                flip(corner, open);
            }
        }
    }

private:
    using Corners = std::array<Index, 3>;

    static std::uint64_t edgeOf(Index from, Index to) { return std::uint64_t{from} << 32U | to; }

    Corners cornersFrom(size_t corner) const {
        const size_t first = corner / 3 * 3;
        return {m_triangles[corner], m_triangles[first + (corner + 1) % 3], m_triangles[first + (corner + 2) % 3]};
    }

    bool hasArea(const Corners& corners) const {
        const glm::dvec3 u = m_points[corners[1]] - m_points[corners[0]];
        const glm::dvec3 v = m_points[corners[2]] - m_points[corners[0]];
        return glm::cross(u, v).z > 1e-10 * (glm::dot(u, u) + glm::dot(v, v) + glm::dot(u - v, u - v));
    }

    void set(size_t first, const Corners& corners) {
        for (size_t at = 0; at < 3; ++at) {
            m_triangles[first + at] = corners[at];
            m_cornerOfEdge[edgeOf(corners[at], corners[(at + 1) % 3])] = first + at;
        }
    }

    /// A sliver that lies against this one may be flipped next, and goes into `open`.
    void flip(size_t corner, std::vector<size_t>& open) {
        const auto [a, b, middle] = cornersFrom(corner);
        const auto across = m_cornerOfEdge.find(edgeOf(b, a));
        if (hasArea({a, b, middle}) || across == m_cornerOfEdge.end()) {
            return;
        }
        const Corners other = cornersFrom(across->second);
        if (other[0] != b || other[1] != a || !hasArea({middle, a, other[2]}) || !hasArea({b, middle, other[2]})) {
            return;
        }
        set(across->second / 3 * 3, {middle, a, other[2]});
        set(corner / 3 * 3, {b, middle, other[2]});
        for (const std::uint64_t edge : {edgeOf(a, middle), edgeOf(middle, b)}) {
            if (const auto next = m_cornerOfEdge.find(edge); next != m_cornerOfEdge.end()) {
                open.push_back(next->second);
            }
        }
    }

    std::span<const glm::dvec3> m_points;
    std::span<Index> m_triangles;
    std::unordered_map<std::uint64_t, size_t> m_cornerOfEdge;
};

} // namespace

std::vector<Index> triangulateWithHoles(const std::vector<std::vector<glm::dvec3>>& rings) {
    std::vector<glm::dvec3> points = flattened(rings);
    std::vector<Index> corners(points.size());
    std::iota(corners.begin(), corners.end(), 0);
    const std::unique_ptr<GLUtesselator, decltype(&gluDeleteTess)> owner(gluNewTess(), gluDeleteTess);
    GLUtesselator* const tessellator = owner.get();
    if (tessellator == nullptr) {
        throw std::bad_alloc();
    }
    using Callback = void (*)();
    gluTessCallback(tessellator, GLU_TESS_VERTEX_DATA, reinterpret_cast<Callback>(addCorner));
    gluTessCallback(tessellator, GLU_TESS_COMBINE, reinterpret_cast<Callback>(chooseCorner));
    gluTessCallback(tessellator, GLU_TESS_EDGE_FLAG, reinterpret_cast<Callback>(ignoreEdgeFlag));
    gluTessNormal(tessellator, 0, 0, 1);
    std::vector<Index> triangles;
    gluTessBeginPolygon(tessellator, &triangles);
    size_t next = 0;
    for (const std::vector<glm::dvec3>& ring : rings) {
        gluTessBeginContour(tessellator);
        for (const size_t end = next + ring.size(); next < end; ++next) {
            gluTessVertex(tessellator, &points[next].x, &corners[next]);
        }
        gluTessEndContour(tessellator);
    }
    gluTessEndPolygon(tessellator);
    SliverFlipper(points, triangles).flipAll();
    return triangles;
}

} // namespace facetry
