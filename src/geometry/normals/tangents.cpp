#include "geometry/normals/tangents.h"

#include "geometry/math/transform.h"

#include <algorithm>

namespace facetry {
namespace {

struct FaceTangent {
    glm::vec3 alongU{0};
    float handedness = 0; ///< Zero if its UVs have no area.
};

FaceTangent faceTangentOf(const Mesh& mesh, std::span<const glm::vec2> uvs, Index triangle) {
    const auto corner = mesh.triangle(triangle);
    const glm::dvec3 first = glm::dvec3(mesh.positions[corner[1]]) - glm::dvec3(mesh.positions[corner[0]]);
    const glm::dvec3 second = glm::dvec3(mesh.positions[corner[2]]) - glm::dvec3(mesh.positions[corner[0]]);
    const glm::dvec2 firstUv = uvs[corner[1]] - uvs[corner[0]];
    const glm::dvec2 secondUv = uvs[corner[2]] - uvs[corner[0]];
    const double turn = glm::sign(firstUv.x * secondUv.y - firstUv.y * secondUv.x);
    // A normal map's green points up the image, against v.
    return {unitOr((first * secondUv.y - second * firstUv.y) * turn), static_cast<float>(-turn)};
}

class TangentSmoother {
public:
    TangentSmoother(const Geometry& geometry, const SplitNormals& normals, Index uvSet)
        : m_mesh(geometry.mesh()), m_points(geometry.points().ofVertex), m_normals(normals), m_uvs(m_mesh.uvs(uvSet)),
          m_faces(m_mesh.triangleCount()), m_tangents(m_mesh.triangles.size()) {
        for (Index triangle = 0; triangle < m_faces.size(); ++triangle) {
            m_faces[triangle] = faceTangentOf(m_mesh, m_uvs, triangle);
        }
    }

    /// Corners share a tangent if they agree in normal, UV and handedness, and edges join their faces.
    void smoothAt(std::span<const Index> cornersOfPoint) {
        m_left.assign(cornersOfPoint.begin(), cornersOfPoint.end());
        // Those without a handedness join a neighbour that has one.
        std::stable_partition(m_left.begin(), m_left.end(),
                              [this](Index corner) { return m_faces[corner / 3].handedness == 0; });
        while (!m_left.empty()) {
            m_fan = {m_left.back()};
            m_left.pop_back();
            for (size_t next = 0; next < m_fan.size(); ++next) {
                std::erase_if(m_left, [&, reached = m_fan[next]](Index corner) {
                    const bool joins =
                        isLikeFan(corner) && (m_left.size() > CrowdedPoint || sharesEdge(reached, corner));
                    if (joins) {
                        m_fan.push_back(corner);
                    }
                    return joins;
                });
            }
            finishFan();
        }
    }

    std::vector<glm::vec4> take() { return std::move(m_tangents); }

private:
    /// Past this, following the edges would take too long, and corners that agree are taken as joined.
    static constexpr size_t CrowdedPoint = 256;

    static Index stepFrom(Index corner, Index steps) { return corner / 3 * 3 + (corner + steps) % 3; }
    Index vertexAt(Index corner) const { return m_mesh.triangles[corner]; }

    bool areAlike(Index first, Index second) const {
        return m_points[vertexAt(first)] == m_points[vertexAt(second)] &&
               m_uvs[vertexAt(first)] == m_uvs[vertexAt(second)] &&
               m_normals.atCorner(m_mesh, first) == m_normals.atCorner(m_mesh, second);
    }

    bool isLikeFan(Index corner) const {
        return areAlike(m_fan[0], corner) && m_faces[corner / 3].handedness * m_faces[m_fan[0] / 3].handedness >= 0;
    }

    bool sharesEdge(Index reached, Index corner) const {
        return areAlike(stepFrom(reached, 1), stepFrom(corner, 2)) ||
               areAlike(stepFrom(reached, 2), stepFrom(corner, 1));
    }

    void finishFan() {
        const glm::vec3 normal = m_normals.atCorner(m_mesh, m_fan[0]);
        const auto flattened = [&](const glm::vec3& vector) {
            return unitOr(vector - normal * glm::dot(normal, vector));
        };
        glm::vec3 sum(0);
        for (const Index corner : m_fan) {
            const auto edge = [&](Index steps) {
                return flattened(m_mesh.positions[vertexAt(stepFrom(corner, steps))] -
                                 m_mesh.positions[vertexAt(corner)]);
            };
            sum +=
                flattened(m_faces[corner / 3].alongU) * std::acos(std::clamp(glm::dot(edge(1), edge(2)), -1.0F, 1.0F));
        }
        const glm::vec3 anyAcross = flattened(std::abs(normal.x) < 0.9F ? glm::vec3(1, 0, 0) : glm::vec3(0, 1, 0));
        for (const Index corner : m_fan) {
            m_tangents[corner] = {unitOr(sum, anyAcross), m_faces[m_fan[0] / 3].handedness < 0 ? -1 : 1};
        }
    }

    const Mesh& m_mesh;
    std::span<const Index> m_points;
    const SplitNormals& m_normals;
    std::span<const glm::vec2> m_uvs;
    std::vector<FaceTangent> m_faces;
    std::vector<glm::vec4> m_tangents;
    std::vector<Index> m_left;
    std::vector<Index> m_fan;
};

} // namespace

std::vector<glm::vec4> cornerTangents(const Geometry& geometry, const SplitNormals& normals, Index uvSet) {
    const Mesh& mesh = geometry.mesh();
    const Points& points = geometry.points();
    const Buckets cornersOf(points.count(), countOf(mesh.triangles),
                            [&](Index corner) { return points.ofVertex[mesh.triangles[corner]]; });
    TangentSmoother smoother(geometry, normals, uvSet);
    for (Index point = 0; point < points.count(); ++point) {
        smoother.smoothAt(cornersOf[point]);
    }
    return smoother.take();
}

} // namespace facetry
