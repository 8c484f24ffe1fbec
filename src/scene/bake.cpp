#include "scene/bake.h"

#include "geometry/normals.h"
#include "geometry/transform.h"

namespace facetry {
namespace {

class Baker {
public:
    Baker(const Project& project, const SceneMesh& entry, const glm::dmat4& world)
        : m_look(project.look), m_entry(entry), m_mesh(entry.mesh()), m_toWorld(normalMatrix(world)),
          m_toLocal(glm::transpose(glm::dmat3(world))), m_vertices(m_mesh.vertexCount()),
          m_bakedVertex(m_mesh.vertexCount()) {}

    void bakePart(const Part& part, const Material& material) {
        const Mode mode = m_look.modeOf(material);
        // Inspection views are not a look.
        m_source = modeInfo(mode).lit ? modeInfo(mode).normal : NormalSource::Shading;
        m_blend = m_look.blendOf(material);
        const bool byTriangle = m_source == NormalSource::Triangle || m_source == NormalSource::Derivative ||
                                (m_source == NormalSource::Blended && m_look.faces == Faces::Triangles);
        m_mesh.forEachFace(part, Faces::Polygons, [&](const Polygon& face) {
            if (!byTriangle || isPlanar(face)) {
                bakeFace(face);
                return;
            }
            for (Index triangle = face.firstTriangle; triangle < face.endTriangle(); ++triangle) {
                bakeFace({m_mesh.triangle(triangle), triangle});
            }
        });
    }

    DerivedMesh finish() {
        for (const Index vertex : m_mesh.loose) {
            m_out.loose.push_back(
                addVertex(vertex, m_mesh.normals.empty() ? glm::vec3(0, 1, 0) : m_mesh.normals[vertex]));
        }
        if (m_out.corners.size() == m_out.triangles.size()) {
            m_out.corners = m_out.cornerStarts = {};
        } else {
            m_out.cornerStarts.push_back(countOf(m_out.corners));
        }
        m_out.parts = m_mesh.parts;
        DerivedMesh result{std::move(m_out), {}};
        std::vector<glm::vec3> normals;
        for (const glm::dvec4& vertex : m_vertices.take()) {
            normals.emplace_back(vertex);
            result.sourceVertex.push_back(static_cast<Index>(vertex.w));
        }
        gatherVertices(result.mesh, m_mesh, result.sourceVertex);
        if (!m_mesh.triangles.empty()) {
            result.mesh.normals = std::move(normals);
        }
        return result;
    }

private:
    bool isPlanar(const Polygon& face) const {
        const glm::dvec3 normal = m_mesh.normal(face);
        for (Index triangle = face.firstTriangle; triangle < face.endTriangle(); ++triangle) {
            const glm::dvec3 own = unitOr(m_mesh.areaVector(triangle), normal);
            if (glm::distance(own, normal) > 1e-3) {
                return false;
            }
        }
        return true;
    }

    glm::vec3 smoothAt(Index corner) {
        const Geometry& geometry = *m_entry.geometry;
        if (m_source == NormalSource::Blended && m_look.blendFrom == BlendFrom::Soft) {
            return m_soft.get([&] { return softCornerNormals(geometry); }).atCorner(m_mesh, corner);
        }
        return m_shading.get([&] { return shadingNormals(geometry, m_look.creaseAngle); }).atCorner(m_mesh, corner);
    }

    glm::vec3 normalAt(Index corner, const glm::vec3& flat) {
        if (m_source == NormalSource::Shading) {
            return smoothAt(corner);
        }
        if (m_source != NormalSource::Blended) {
            return flat == glm::vec3(0) ? smoothAt(corner) : flat;
        }
        const glm::dvec3 smooth = smoothAt(corner);
        const double amount = m_blend * m_entry.weights[m_entry.geometry->pointAtCorner(corner)];
        const glm::dvec3 mixed = glm::mix(unitOr(m_toWorld * smooth), unitOr(m_toWorld * glm::dvec3(flat)), amount);
        return unitOr(m_toLocal * mixed, smooth);
    }

    Index addVertex(Index vertex, const glm::vec3& normal) { return m_vertices.add(glm::dvec4(normal, vertex)); }

    void bakeFace(const Polygon& face) {
        const glm::vec3 flat = m_mesh.normal(face);
        for (Index corner = face.firstTriangle * 3; corner < face.endTriangle() * 3; ++corner) {
            const Index vertex = m_mesh.triangles[corner];
            const Index baked = addVertex(vertex, normalAt(corner, flat));
            m_out.triangles.push_back(baked);
            m_bakedVertex[vertex] = baked;
        }
        if (m_mesh.hasPolygons()) {
            m_out.cornerStarts.push_back(countOf(m_out.corners));
        }
        for (const Index vertex : face.corners) {
            m_out.corners.push_back(m_bakedVertex[vertex]);
        }
    }

    const Look& m_look;
    const SceneMesh& m_entry;
    const Mesh& m_mesh;
    glm::dmat3 m_toWorld;
    glm::dmat3 m_toLocal;
    NormalSource m_source = NormalSource::Shading;
    float m_blend = 0;
    Lazy<SplitNormals> m_soft;
    Lazy<SplitNormals> m_shading;
    Welder<glm::dvec4> m_vertices; ///< The normal, and in w the source vertex.
    std::vector<Index> m_bakedVertex;
    Mesh m_out;
};

} // namespace

DerivedMesh bakeNormals(const Project& project, const SceneMesh& entry, const glm::dmat4& world) {
    Baker baker(project, entry, world);
    for (const Part& part : entry.mesh().parts) {
        baker.bakePart(part, project.scene.materials[entry.materialOf(part)]);
    }
    return baker.finish();
}

} // namespace facetry
