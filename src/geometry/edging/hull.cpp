#include "geometry/edging/hull.h"

#include "geometry/math/transform.h"
#include "geometry/normals/normals.h"

namespace facetry {
namespace {

/// How far each point of some triangles moves, in the mesh's own space.
class HullOffsets {
public:
    HullOffsets(const Geometry& shape, const std::vector<bool>& covered, const glm::dmat3& toWorld, double width)
        : m_shape(shape), m_covered(covered), m_toWorld(toWorld), m_side(glm::determinant(toWorld) < 0 ? -1 : 1),
          m_offsets(shape.points().count()) {
        for (Index point = 0; point < m_offsets.size(); ++point) {
            m_offsets[point] = mitreAt(point) * width;
        }
        smoothFolds();
    }

    std::vector<glm::vec3> inOwnSpace() const {
        const glm::dmat3 toLocal = glm::inverse(m_toWorld);
        std::vector<glm::vec3> offsets;
        for (const glm::dvec3& offset : m_offsets) {
            offsets.emplace_back(toLocal * offset);
            offsets.back() = isFinitePoint(offsets.back()) ? offsets.back() : glm::vec3(0);
        }
        return offsets;
    }

private:
    glm::dvec3 positionAt(Index corner) const {
        return m_toWorld * glm::dvec3(m_shape.mesh().positions[m_shape.mesh().triangles[corner]]);
    }

    /// The step that is as nearly 1 off each adjoining face as can be. Zero where they cancel.
    glm::dvec3 mitreAt(Index point) const {
        // Where the faces are nearly one plane, this keeps it from sliding along them.
        constexpr double Stiffness = 0.02;
        // That of a tetrahedron's tip.
        constexpr double Longest = 3;
        glm::dmat3 planes(0);
        glm::dvec3 mean(0);
        double angles = 0;
        for (const Index corner : m_shape.cornersAtPoint()[point]) {
            const glm::dvec3 one = unitOr(positionAt(cornerAfter(corner)) - positionAt(corner));
            const glm::dvec3 other = unitOr(positionAt(cornerAfter(corner, 2)) - positionAt(corner));
            const glm::dvec3 normal = unitOr(glm::cross(one, other)) * m_side;
            if (m_covered[corner / 3] && normal != glm::dvec3(0)) {
                const double angle = std::acos(std::clamp(glm::dot(one, other), -1.0, 1.0));
                planes += glm::outerProduct(normal, normal) * angle;
                mean += normal * angle;
                angles += angle;
            }
        }
        if (glm::length(mean) <= 1e-3 * angles) {
            return {};
        }
        const glm::dvec3 step = glm::inverse(planes + glm::dmat3(Stiffness * angles)) *
                                (mean + glm::normalize(mean) * (Stiffness * angles));
        const double standsOff = glm::dot(step, mean) / angles;
        return step * std::min(standsOff > 0 ? 1 / standsOff : 1, Longest / glm::length(step));
    }

    bool isFolded(Index triangle) const {
        const auto moved = [&](Index corner) { return positionAt(corner) + m_offsets[m_shape.pointAtCorner(corner)]; };
        const Index first = 3 * triangle;
        return glm::dot(
                   glm::cross(positionAt(first + 1) - positionAt(first), positionAt(first + 2) - positionAt(first)),
                   glm::cross(moved(first + 1) - moved(first), moved(first + 2) - moved(first))) < 0;
    }

    /// In a hollow that is narrower than the width, faces turn over, and would show as specks on the model.
    void smoothFolds() {
        constexpr int MostRounds = 40;
        std::vector<Index> suspects(m_shape.mesh().triangleCount());
        std::iota(suspects.begin(), suspects.end(), Index{0});
        for (int round = 0; round < MostRounds && !suspects.empty(); ++round) {
            std::vector<Index> points;
            for (const Index triangle : std::exchange(suspects, {})) {
                if (m_covered[triangle] && isFolded(triangle)) {
                    points.insert(points.end(),
                                  {m_shape.pointAtCorner(3 * triangle), m_shape.pointAtCorner(3 * triangle + 1),
                                   m_shape.pointAtCorner(3 * triangle + 2)});
                }
            }
            sortUnique(points);
            std::vector<glm::dvec3> means;
            for (const Index point : points) {
                glm::dvec3 sum = m_offsets[point];
                for (const Index corner : m_shape.cornersAtPoint()[point]) {
                    sum += m_offsets[m_shape.pointAtCorner(cornerAfter(corner))];
                    suspects.push_back(corner / 3);
                }
                means.push_back(sum / static_cast<double>(m_shape.cornersAtPoint()[point].size() + 1));
            }
            for (size_t at = 0; at < points.size(); ++at) {
                m_offsets[points[at]] = means[at];
            }
            sortUnique(suspects);
        }
    }

    const Geometry& m_shape;
    const std::vector<bool>& m_covered;
    glm::dmat3 m_toWorld;
    double m_side;
    std::vector<glm::dvec3> m_offsets; ///< In the world.
};

bool moveAlike(const Mesh& mesh, Index vertex, Index other) {
    return std::ranges::all_of(mesh.attributes.all(), [&](const auto& attribute) {
        const auto& [key, values] = attribute;
        const bool moves =
            key.meaning == Meaning::Position || key.meaning == Meaning::Joints || key.meaning == Meaning::JointWeights;
        return !moves || values.isSameAt(vertex, other);
    });
}

struct HullFaces {
    std::vector<Index> sourceVertex; ///< Of the mesh's own vertices, and then of the hull's.
    std::vector<Index> triangles;
};

HullFaces hullFacesOf(const Geometry& geometry, const std::vector<bool>& covered, std::span<const glm::vec3> offsets) {
    const Mesh& mesh = geometry.mesh();
    HullFaces hull{std::vector<Index>(mesh.vertexCount()), {}};
    std::iota(hull.sourceVertex.begin(), hull.sourceVertex.end(), Index{0});
    std::vector<std::vector<Index>> atPoint(geometry.points().count());
    const auto vertexAt = [&](Index corner) {
        std::vector<Index>& known = atPoint[geometry.pointAtCorner(corner)];
        const auto found = std::ranges::find_if(
            known, [&](Index vertex) { return moveAlike(mesh, hull.sourceVertex[vertex], mesh.triangles[corner]); });
        if (found != known.end()) {
            return *found;
        }
        hull.sourceVertex.push_back(mesh.triangles[corner]);
        return known.emplace_back(countOf(hull.sourceVertex) - 1);
    };
    for (Index first = 0; first < mesh.triangles.size(); first += 3) {
        // A sheet that has both of its sides has no outside, and would flicker with its hull.
        const auto moves = [&](Index corner) { return offsets[geometry.pointAtCorner(corner)] != glm::vec3(0); };
        if (covered[first / 3] && (moves(first) || moves(first + 1) || moves(first + 2))) {
            hull.triangles.insert(hull.triangles.end(), {vertexAt(first), vertexAt(first + 2), vertexAt(first + 1)});
        }
    }
    return hull;
}

} // namespace

Mesh withInvertedHull(const Geometry& geometry, const glm::dmat4& world, double width, const PartTest& covered,
                      Index slot) {
    const Mesh& mesh = geometry.mesh();
    std::vector<bool> triangles(mesh.triangleCount());
    for (const Part& part : mesh.parts) {
        if (part.primitive == Primitive::Triangles && covered(part)) {
            std::fill_n(triangles.begin() + part.first / 3, part.count / 3, true);
        }
    }
    const auto offsetsIn = [&](const Geometry& shape) {
        return HullOffsets(shape, triangles, glm::dmat3(world), width).inOwnSpace();
    };
    const std::vector<glm::vec3> atRest = offsetsIn(geometry);
    const HullFaces hull = hullFacesOf(geometry, triangles, atRest);
    Mesh out = mesh;
    gatherVertices(out, mesh, hull.sourceVertex);
    appendTriangles(out, hull.triangles, slot);

    const auto forEachNewVertex = [&](const auto& visit) {
        for (Index vertex = mesh.vertexCount(); vertex < out.vertexCount(); ++vertex) {
            visit(vertex, geometry.points().ofVertex[hull.sourceVertex[vertex]]);
        }
    };
    forEachNewVertex([&](Index vertex, Index point) { out.positions[vertex] += atRest[point]; });
    if (!mesh.normals().empty()) {
        const std::span<glm::vec3> normals = out.edit<glm::vec3>({Meaning::Normal});
        forEachNewVertex([&](Index vertex, Index point) { normals[vertex] = unitOr(-atRest[point], AnyNormal); });
    }
    if (!mesh.colors().empty()) {
        std::ranges::fill(out.edit<glm::vec4>({Meaning::Color}).subspan(mesh.vertexCount()), glm::vec4(1));
    }
    for (Index target = 0; target < mesh.morphTargets; ++target) {
        if (mesh.attributes.has({Meaning::Position, 0, target})) {
            Deformation morph{std::vector<float>(target + 1), {}};
            morph.morphWeights.back() = 1;
            const std::vector<glm::vec3> morphed = offsetsIn(Geometry(geometry, morph));
            const std::span<glm::vec3> moves = out.edit<glm::vec3>({Meaning::Position, 0, target});
            forEachNewVertex([&](Index vertex, Index point) { moves[vertex] += morphed[point] - atRest[point]; });
        }
    }
    return out;
}

} // namespace facetry
