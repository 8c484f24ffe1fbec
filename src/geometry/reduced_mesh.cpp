#include "geometry/reduced_mesh.h"

#include "geometry/face_list.h"
#include "geometry/new_normals.h"
#include "geometry/normals.h"
#include "geometry/refit.h"
#include "geometry/transform.h"

namespace facetry {
namespace {

/// Per triangle: whether it belongs to a patch of one normal, with hard edges all round.
std::vector<bool> flatTriangles(const Geometry& geometry) {
    constexpr float HalfADegree = 0.99996F;
    const Mesh& mesh = geometry.mesh();
    const auto alike = [&](Index corner, Index other) {
        return glm::dot(unitOr(mesh.normals()[mesh.triangles[corner]]), unitOr(mesh.normals()[mesh.triangles[other]])) >
               HalfADegree;
    };
    DisjointSets patches(mesh.triangleCount());
    for (Index corner = 0; corner < mesh.triangles.size(); ++corner) {
        const Index next = cornerAfter(corner);
        const bool rising = geometry.pointAtCorner(corner) < geometry.pointAtCorner(next);
        geometry.forEachTriangleOn(geometry.edgeAfter(corner), [&](Index atLow, Index atHigh) {
            if (atLow / 3 > corner / 3 && alike(rising ? corner : next, atLow) &&
                alike(rising ? next : corner, atHigh)) {
                patches.join(corner / 3, atLow / 3);
            }
        });
    }
    std::vector<bool> flat(mesh.triangleCount(), true);
    for (Index corner = 0; corner < mesh.triangles.size(); ++corner) {
        const Index patch = patches.find(corner / 3);
        flat[patch] =
            flat[patch] && (alike(corner, patch * 3) || mesh.normals()[mesh.triangles[corner]] == glm::vec3(0));
    }
    for (Index triangle = 0; triangle < flat.size(); ++triangle) {
        flat[triangle] = flat[patches.find(triangle)];
    }
    return flat;
}

class ReducedMeshBuilder {
public:
    ReducedMeshBuilder(const Geometry& geometry, const Charts& charts)
        : m_geometry(geometry), m_mesh(geometry.mesh()), m_charts(charts),
          m_flat(m_mesh.normals().empty() ? std::vector<bool>() : flatTriangles(geometry)) {}

    void addTriangle(std::span<const ReducedCorner> corners) {
        const glm::dmat3 at(m_geometry.pointPosition(corners[0].point), m_geometry.pointPosition(corners[1].point),
                            m_geometry.pointPosition(corners[2].point));
        const glm::dvec3 centre = at * glm::dvec3(1.0 / 3);
        const glm::dvec3 normal = unitOr(glm::cross(at[1] - at[0], at[2] - at[0]));
        std::array<Index, 3> models{};
        std::ranges::transform(corners, models.begin(),
                               [&](const ReducedCorner& corner) { return modelFor(corner, centre, normal); });
        const bool flat =
            !m_flat.empty() && std::ranges::count_if(models, [this](Index model) { return m_flat[model / 3]; }) >= 2;
        std::array<Index, 3> vertices{};
        for (size_t corner = 0; corner < 3; ++corner) {
            const bool onChart = m_charts.wedgeOfCorner()[models[corner]] == corners[corner].wedge;
            const Index textured = onChart ? models[corner] : m_charts.cornerOf(corners[corner].wedge);
            vertices[corner] =
                m_vertices.add({m_mesh.triangles[models[corner]], m_mesh.triangles[textured], flat ? 1 : 0});
        }
        m_faces.add(vertices, m_mesh.partOfTriangle(m_charts.cornerOf(corners[0].wedge) / 3).slot);
    }

    DerivedMesh finish(std::span<const glm::vec3> pointPositions) {
        addLoose();
        DerivedMesh result;
        std::vector<Index> textured;
        std::vector<bool> flat;
        for (const glm::uvec3& vertex : m_vertices.take()) {
            result.sourceVertex.push_back(vertex.x);
            textured.push_back(vertex.y);
            flat.push_back(vertex.z != 0);
        }
        gatherVertices(result.mesh, m_mesh, result.sourceVertex);
        result.mesh.positions = gather(pointPositions, gather(m_geometry.points().ofVertex, result.sourceVertex));
        for (const auto& [key, values] : m_mesh.attributes.all()) {
            if (key.meaning == Meaning::Uv || key.meaning == Meaning::Color) {
                result.mesh.attributes.set(key, gatherFloats(values, key.width(), textured));
            }
        }
        m_faces.moveInto(result.mesh);
        return std::ranges::count(flat, true) > 0 ? withFlatFaces(std::move(result), flat) : result;
    }

private:
    /// The old corner at the point that lies most in the new triangle's direction, and faces most its way.
    Index modelFor(const ReducedCorner& corner, const glm::dvec3& centre, const glm::dvec3& normal) const {
        const glm::dvec3 position = m_geometry.pointPosition(corner.point);
        const auto likeness = [&](Index old) {
            const Polygon face{m_mesh.triangle(old / 3), old / 3};
            const double inward =
                glm::dot(unitOr(centre - position), unitOr(glm::dvec3(m_mesh.centroid(face)) - position));
            return std::pair(m_charts.wedgeOfCorner()[old] == corner.wedge,
                             inward + 3 * glm::dot(normal, glm::dvec3(m_mesh.normal(face))));
        };
        return std::ranges::max(m_geometry.cornersAtPoint()[corner.point], {}, likeness);
    }

    void addLoose() {
        for (const Part& part : m_mesh.parts) {
            if (part.primitive != Primitive::Triangles) {
                std::vector<Index> indices;
                std::ranges::transform(m_mesh.indices(part), std::back_inserter(indices), [this](Index vertex) {
                    return m_vertices.add({vertex, vertex, 0});
                });
                m_faces.addElements(part.primitive, std::move(indices), part.slot);
            }
        }
    }

    static DerivedMesh withFlatFaces(DerivedMesh reduced, const std::vector<bool>& flatVertex) {
        const auto normalsOf = [&](const Geometry& shape) {
            const Mesh& mesh = shape.mesh();
            std::vector<glm::vec3> normals = gather(mesh.normals(), mesh.triangles);
            for (Index corner = 0; corner < normals.size(); ++corner) {
                if (flatVertex[mesh.triangles[corner]] || normals[corner] == glm::vec3(0)) {
                    normals[corner] = unitOr(mesh.areaVector(corner / 3), glm::dvec3(AnyNormal));
                }
            }
            return normals;
        };
        DerivedMesh result = withNormals(Geometry(std::move(reduced.mesh)), normalsOf, Faces::Triangles);
        result.sourceVertex = gather(reduced.sourceVertex, result.sourceVertex);
        return result;
    }

    const Geometry& m_geometry;
    const Mesh& m_mesh;
    const Charts& m_charts;
    std::vector<bool> m_flat;
    Welder<glm::uvec3> m_vertices{0}; ///< The old vertex, the one that gives its UVs, and whether its face is flat.
    FaceList m_faces;
};

} // namespace

DerivedMesh buildReducedMesh(const Geometry& geometry, const Charts& charts, std::span<const ReducedCorner> corners) {
    ReducedMeshBuilder builder(geometry, charts);
    for (size_t first = 0; first < corners.size(); first += 3) {
        builder.addTriangle(corners.subspan(first, 3));
    }
    std::vector<Index> points;
    std::ranges::transform(corners, std::back_inserter(points), &ReducedCorner::point);
    return builder.finish(refitPoints(geometry, points));
}

} // namespace facetry
