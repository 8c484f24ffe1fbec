#include "geometry/normals/normals.h"
#include "scene/tools/tool.h"

#include <unordered_map>

namespace facetry {
namespace {

/// The polygon's area vector times its angle at a corner, for the first of its triangles' corners at each vertex.
std::vector<glm::vec3> cornerTerms(const Geometry& geometry) {
    const Mesh& mesh = geometry.mesh();
    const double unit = 1 / std::max(std::pow(geometry.bounds().diagonal(), 2), std::numeric_limits<double>::min());
    std::vector<glm::vec3> terms(mesh.triangles.size(), glm::vec3(0));
    std::vector<double> angleAtVertex(mesh.vertexCount());
    for (Index index = 0; index < mesh.polygonCount(); ++index) {
        const Polygon face = mesh.polygon(index);
        glm::dvec3 area(0);
        for (Index triangle = face.firstTriangle; triangle < face.endTriangle(); ++triangle) {
            area += mesh.areaVector(triangle);
        }
        const size_t sides = face.corners.size();
        for (size_t at = 0; at < sides; ++at) {
            const glm::dvec3 here = mesh.positions[face.corners[at]];
            const glm::dvec3 next = glm::dvec3(mesh.positions[face.corners[(at + 1) % sides]]) - here;
            const glm::dvec3 last = glm::dvec3(mesh.positions[face.corners[(at + sides - 1) % sides]]) - here;
            const glm::dvec3 turn = glm::cross(next, last);
            const double angle = std::atan2(glm::length(turn), glm::dot(next, last));
            angleAtVertex[face.corners[at]] += glm::dot(turn, area) < 0 ? 2 * glm::pi<double>() - angle : angle;
        }
        for (Index corner = face.firstTriangle * 3; corner < face.endTriangle() * 3; ++corner) {
            terms[corner] = area * unit * std::exchange(angleAtVertex[mesh.triangles[corner]], 0);
        }
    }
    return terms;
}

class WeightedNormals {
public:
    explicit WeightedNormals(const SceneMesh& entry)
        : m_geometry(entry.geometry), m_terms(cornerTerms(*m_geometry)), m_onSharpEdge(m_geometry->points().count()) {
        for (const Edge& edge : entry.paint.sharpEdges()) {
            m_onSharpEdge[edge.low()] = m_onSharpEdge[edge.high()] = true;
        }
        if (!entry.paint.sharpEdges().empty()) {
            sumFans(softCornerNormals(*m_geometry, entry.paint.sharpEdges()));
        }
    }

    glm::vec3 atPoint(Index point) const {
        return m_onSharpEdge[point] ? glm::vec3(0) : sumOf(m_geometry->cornersAtPoint()[point]);
    }
    /// Of those at sharp edges.
    std::unordered_map<Index, glm::vec3> takeByCorner() { return std::move(m_byCorner); }

private:
    glm::vec3 sumOf(std::span<const Index> corners) const {
        constexpr double Cancelled = 1e-4;
        glm::dvec3 sum(0);
        double total = 0;
        for (const Index corner : corners) {
            sum += m_terms[corner];
            total += glm::length(glm::dvec3(m_terms[corner]));
        }
        return glm::length(sum) > Cancelled * total ? unitOr(sum) : glm::dvec3(0);
    }

    /// The corners between two sharp edges are those that share a soft normal.
    void sumFans(const SplitNormals& soft) {
        for (Index point = 0; point < m_onSharpEdge.size(); ++point) {
            std::map<std::array<float, 3>, std::vector<Index>> fans;
            for (const Index corner : m_onSharpEdge[point] ? m_geometry->cornersAtPoint()[point] : std::span<Index>()) {
                const glm::vec3 normal = soft.atCorner(m_geometry->mesh(), corner);
                fans[{normal.x, normal.y, normal.z}].push_back(corner);
            }
            for (const auto& [normal, corners] : fans) {
                const glm::vec3 sum = sumOf(corners);
                std::ranges::for_each(corners, [&](Index corner) { m_byCorner[corner] = sum; });
            }
        }
    }

    GeometryPtr m_geometry;
    std::vector<glm::vec3> m_terms;
    std::vector<bool> m_onSharpEdge;
    std::unordered_map<Index, glm::vec3> m_byCorner;
};

std::vector<ToolField> aimByArea(const FieldInput& input) {
    return input.forEachArea([&](const PaintArea& area) {
        WeightedNormals normals(input.meshOf(area));
        const auto byCorner = std::make_shared<const std::unordered_map<Index, glm::vec3>>(normals.takeByCorner());
        return ToolField{
            tabulated(area, std::bind_front(&WeightedNormals::atPoint, &normals), input.progress),
            [byCorner](Index corner) { return byCorner->contains(corner) ? byCorner->at(corner) : glm::vec3(0); }};
    });
}

} // namespace

extern const Tool WeightedTool{
    .name = "weighted",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Weighted"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Let large faces decide: flat sides and round bevels"),
    .shortcut = "Shift+W",
    .group = ToolGroup::Aims,
    .fields = aimByArea,
    .readsModel = true,
    .color = paint_colors::Aimed,
};

} // namespace facetry
