#include "geometry/facet.h"

#include "geometry/transform.h"

namespace facetry {

DerivedMesh facet(const Mesh& mesh, Faces faces) {
    DerivedMesh result;
    Mesh& out = result.mesh;
    std::vector<glm::vec3> normals;
    std::vector<Index> copyOf(mesh.positions.size());
    const bool keepPolygons = faces == Faces::Polygons && mesh.hasPolygons();
    if (keepPolygons) {
        out.cornerStarts = mesh.cornerStarts;
    }
    const auto addVertex = [&](Index vertex, const glm::vec3& normal) {
        result.sourceVertex.push_back(vertex);
        normals.push_back(unitOr(normal, {0, 1, 0}));
        return copyOf[vertex] = countOf(normals) - 1;
    };
    for (const Part& part : mesh.parts) {
        mesh.forEachFace(part, faces, [&](const Polygon& face) {
            const glm::vec3 normal = mesh.normal(face);
            for (const Index vertex : face.corners) {
                (keepPolygons ? out.corners : out.triangles).push_back(addVertex(vertex, normal));
            }
            for (Index corner = face.firstTriangle * 3; keepPolygons && corner < face.endTriangle() * 3; ++corner) {
                out.triangles.push_back(copyOf[mesh.triangles[corner]]);
            }
        });
    }
    for (const Index vertex : mesh.loose) {
        out.loose.push_back(addVertex(vertex, mesh.normals.empty() ? glm::vec3(0) : mesh.normals[vertex]));
    }
    out.parts = mesh.parts;
    gatherVertices(out, mesh, result.sourceVertex);
    if (!out.triangles.empty()) {
        out.normals = std::move(normals);
    }
    return result;
}

} // namespace facetry
