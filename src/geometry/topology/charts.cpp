#include "geometry/topology/charts.h"

namespace facetry {
namespace {

/// Numbers the vertices so that those at one point with the same values of the chosen attributes are one.
template <typename Chosen> std::vector<Index> numberByAttributes(const Geometry& geometry, const Chosen& chosen) {
    // Exporters round the two sides of an edge apart.
    constexpr double Steps = 1 << 16U;
    std::vector<Index> numbers = geometry.points().ofVertex;
    for (const auto& [key, values] : geometry.mesh().attributes.all()) {
        for (Index first = 0; chosen(key) && key.target == NoIndex && first < key.width(); first += 2) {
            Welder<glm::dvec3> welder(numbers.size());
            for (size_t vertex = 0; vertex < numbers.size(); ++vertex) {
                const float* const pair = &values.dense()[vertex * key.width() + first];
                numbers[vertex] =
                    welder.add(glm::dvec3(numbers[vertex], std::round(pair[0] * Steps), std::round(pair[1] * Steps)));
            }
        }
    }
    return numbers;
}

} // namespace

Charts::Charts(const Geometry& geometry) : m_geometry(geometry) {
    const Mesh& mesh = geometry.mesh();
    std::vector<Index> numbers = numberByAttributes(
        geometry, [](const AttributeKey& key) { return key.meaning == Meaning::Uv || key.meaning == Meaning::Color; });
    // Where nearly every face has a colour of its own, the jumps are no borders worth keeping.
    if (!mesh.colors().empty() && std::ranges::max(numbers) > 3 * geometry.points().count()) {
        numbers = numberByAttributes(geometry, [](const AttributeKey& key) { return key.meaning == Meaning::Uv; });
    }
    Welder<glm::uvec2> wedges(geometry.points().count());
    m_wedgeOfCorner.reserve(mesh.triangles.size());
    for (const Part& part : mesh.parts) {
        for (Index corner = part.first; part.primitive == Primitive::Triangles && corner < part.first + part.count;
             ++corner) {
            m_wedgeOfCorner.push_back(wedges.add({numbers[mesh.triangles[corner]], part.slot}));
            if (m_wedgeOfCorner.back() == wedgeCount()) {
                m_firstCorner.push_back(corner);
            }
        }
    }
    DisjointSets charts(wedgeCount());
    for (Index corner = 0; corner < m_wedgeOfCorner.size(); ++corner) {
        charts.join(m_wedgeOfCorner[corner], m_wedgeOfCorner[corner - corner % 3]);
    }
    for (Index wedge = 0; wedge < wedgeCount(); ++wedge) {
        m_chartOfWedge.push_back(charts.find(wedge));
        m_count += m_chartOfWedge.back() == wedge ? 1 : 0;
    }
}

SurfacePoint Charts::walk(Index triangle, const glm::dvec3& goal) const {
    const Mesh& mesh = m_geometry.mesh();
    SurfacePoint best = nearestOnTriangle(mesh, triangle, goal);
    for (Index from = NoIndex; std::exchange(from, best.triangle) != best.triangle;) {
        for (Index own = from * 3; own < from * 3 + 3; ++own) {
            for (const Index corner : m_geometry.cornersAtPoint()[m_geometry.pointAtCorner(own)]) {
                if (m_wedgeOfCorner[corner] == m_wedgeOfCorner[own]) {
                    best =
                        std::ranges::min(best, nearestOnTriangle(mesh, corner / 3, goal), {}, &SurfacePoint::distance);
                }
            }
        }
    }
    return best;
}

} // namespace facetry
