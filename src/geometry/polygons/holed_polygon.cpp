#include "geometry/polygons/holed_polygon.h"

#include "geometry/math/transform.h"
#include "geometry/polygons/triangulate.h"

#include <glm/gtx/rotate_vector.hpp>

#include <algorithm>
#include <numeric>
#include <set>

namespace facetry {
namespace {

/// Sweeps a line along x, and triangulates the monotone pieces between the edges that it crosses, as in de Berg and
/// others, Computational Geometry, chapter 3. An edge is split at a corner that it touches.
class PolygonSweep {
public:
    /// `next` gives the corner that follows each in its ring.
    PolygonSweep(std::span<const glm::dvec2> points, std::span<const Index> next, double tolerance)
        : m_points(points), m_tolerance(tolerance), m_order(points.size()), m_starting(points.size()),
          m_ending(points.size()), m_edges(EdgeOrder{this}) {
        const auto place = [&](Index corner) { return std::pair(points[corner].x, points[corner].y); };
        std::iota(m_order.begin(), m_order.end(), 0);
        std::ranges::sort(m_order, {}, place);
        // Of the corners at one place, the first stands for all.
        std::vector<Index> first(points.size());
        for (size_t at = 0; at < m_order.size(); ++at) {
            const bool repeats = at > 0 && points[m_order[at]] == points[m_order[at - 1]];
            first[m_order[at]] = repeats ? first[m_order[at - 1]] : m_order[at];
        }
        for (Index corner = 0; corner < points.size(); ++corner) {
            if (place(corner) != place(next[corner])) {
                const bool forward = place(corner) < place(next[corner]);
                m_starting[first[forward ? corner : next[corner]]].push_back(first[forward ? next[corner] : corner]);
            }
        }
    }

    std::vector<Index> triangulate() {
        for (const Index corner : m_order) {
            if (!m_starting[corner].empty() || !m_ending[corner].empty()) {
                visit(corner);
            }
        }
        return std::move(m_triangles);
    }

private:
    /// The corners of a monotone piece that still lack triangles. All but the first lie on one side.
    struct Chain {
        std::vector<Index> corners;
        bool onTop = false;
    };
    /// What lies between two edges: nothing outside the polygon, and two chains after a corner that merged them.
    using Region = std::vector<Chain>;
    struct Edge {
        Index from = 0;
        Index to = 0;
        mutable Region above;
    };
    /// Edges are put in their places, so they need only be compared with a corner.
    struct EdgeOrder {
        using is_transparent = void;
        const PolygonSweep* sweep;

        bool operator()(const Edge& /*one*/, const Edge& /*other*/) const { return false; }
        bool operator()(const Edge& edge, Index corner) const { return sweep->turn(edge.from, edge.to, corner) > 0; }
    };
    using Edges = std::multiset<Edge, EdgeOrder>;
    using Place = Edges::iterator;

    double turn(Index a, Index b, Index c) const { return turnOf(m_points[a], m_points[b], m_points[c]); }

    bool touches(Index from, Index to, Index corner) const {
        const glm::dvec3 a(m_points[from], 0);
        const glm::dvec3 b(m_points[to], 0);
        const glm::dvec3 point(m_points[corner], 0);
        return glm::distance(glm::mix(a, b, shareAlong(a, b, point)), point) <= m_tolerance;
    }

    /// The edges that end at a corner or pass through it. One that has crossed them is bent through it too.
    std::pair<Place, Place> edgesAt(Index corner) {
        const std::vector<Place>& ending = m_ending[corner];
        auto first = ending.empty() ? m_edges.lower_bound(corner) : ending[0];
        auto last = first;
        size_t found = 0;
        for (auto down = first, up = first; found < ending.size();) {
            if (up != m_edges.end() && (up++)->to == corner) {
                last = up;
                ++found;
            }
            if (down != m_edges.begin() && (--down)->to == corner) {
                first = down;
                ++found;
            }
        }
        const auto isClear = [&](const Edge& edge, double side) {
            return side * turn(edge.from, edge.to, corner) > 0 && !touches(edge.from, edge.to, corner);
        };
        while (first != m_edges.begin() && !isClear(*std::prev(first), 1)) {
            --first;
        }
        while (last != m_edges.end() && !isClear(*last, -1)) {
            ++last;
        }
        return {first, last};
    }

    void visit(Index corner) {
        const auto [first, last] = edgesAt(corner);
        Region outside;
        Region& below = first == m_edges.begin() ? outside : std::prev(first)->above;
        Region above = first == last ? split(below) : std::exchange(std::prev(last)->above, {});
        extend(below, corner, true);
        extend(above, corner, false);
        std::vector<Index>& ends = m_starting[corner];
        for (auto edge = first; edge != last; edge = m_edges.erase(edge)) {
            std::ranges::for_each(edge->above, [&](const Chain& chain) { close(chain, corner); });
            if (edge->to != corner) {
                ends.push_back(edge->to);
                std::erase(m_ending[edge->to], edge);
            }
        }
        if (ends.empty()) {
            std::ranges::move(above, std::back_inserter(below));
            return;
        }
        std::ranges::sort(ends, {}, [&](Index end) {
            return std::atan2(m_points[end].y - m_points[corner].y, m_points[end].x - m_points[corner].x);
        });
        bool inside = !below.empty();
        for (const Index end : ends) {
            inside = !inside;
            m_ending[end].push_back(m_edges.insert(last, {corner, end, inside ? Region{Chain{{corner}}} : Region()}));
        }
        std::prev(last)->above = std::move(above);
    }

    /// Parts a region at its latest corner, and returns the upper part.
    static Region split(Region& region) {
        if (region.size() == 1) {
            const Chain fresh{{region[0].corners.back()}};
            region.insert(region[0].onTop ? region.end() : region.begin(), fresh);
        }
        Region upper;
        if (!region.empty()) {
            upper.push_back(std::move(region.back()));
            region.pop_back();
        }
        return upper;
    }

    /// Adds a corner of the region's top or bottom side.
    void extend(Region& region, Index corner, bool onTop) {
        if (region.size() == 2) {
            close(region[onTop ? 1 : 0], corner);
            region.erase(region.begin() + (onTop ? 1 : 0));
        }
        if (region.empty()) {
            return;
        }
        Chain& chain = region[0];
        std::vector<Index>& corners = chain.corners;
        if (chain.onTop != onTop) {
            close(chain, corner);
            chain = {{corners.back()}, onTop};
        }
        for (; corners.size() > 1; corners.pop_back()) {
            const Index before = corners[corners.size() - 2];
            if ((turn(before, corners.back(), corner) < 0) != onTop || touches(before, corner, corners.back())) {
                break;
            }
            addTriangle(before, corners.back(), corner, onTop);
        }
        corners.push_back(corner);
    }

    void close(const Chain& chain, Index corner) {
        for (size_t at = 1; at < chain.corners.size(); ++at) {
            addTriangle(chain.corners[at - 1], chain.corners[at], corner, chain.onTop);
        }
    }

    void addTriangle(Index a, Index b, Index c, bool reversed) {
        m_triangles.insert(m_triangles.end(), {a, reversed ? c : b, reversed ? b : c});
    }

    std::span<const glm::dvec2> m_points;
    double m_tolerance;
    std::vector<Index> m_order;
    std::vector<std::vector<Index>> m_starting; ///< For each corner, the other ends of its edges to later ones.
    std::vector<std::vector<Place>> m_ending;
    Edges m_edges; ///< Those that the line crosses, from the bottom.
    std::vector<Index> m_triangles;
};

} // namespace

std::vector<Index> triangulateWithHoles(const std::vector<std::vector<glm::dvec3>>& rings) {
    const std::vector<glm::dvec3>& outline = rings.front();
    if (outline.size() < 3) {
        return {};
    }
    glm::dvec3 normal(0);
    Box bounds;
    for (size_t at = 0; at < outline.size(); ++at) {
        normal += glm::cross(outline[at] - outline[0], outline[(at + 1) % outline.size()] - outline[0]);
        bounds.add(outline[at]);
    }
    // An edge that lay along the line could be passed by a corner that touches it.
    constexpr double OddAngle = 0.3217;
    std::vector<glm::dvec2> points;
    std::vector<Index> next;
    for (const std::vector<glm::dvec3>& ring : rings) {
        const Index first = countOf(points);
        for (const glm::dvec3& point : ring) {
            points.push_back(glm::rotate(flattened(glm::clamp(point - outline[0], -1e100, 1e100), normal), OddAngle));
            next.push_back(first + (countOf(points) - first) % countOf(ring));
        }
    }
    // Files give six or seven digits.
    return PolygonSweep(points, next, 3e-7 * bounds.diagonal()).triangulate();
}

} // namespace facetry
