#include "geometry/normals/facet.h"

#include "geometry/math/transform.h"
#include "geometry/normals/new_normals.h"
#include "geometry/normals/normals.h"

namespace facetry {
namespace {

DerivedMesh withOwnVertices(const Mesh& mesh, Faces faces) {
    DerivedMesh result;
    Mesh& out = result.mesh;
    std::vector<Index> copyOf(mesh.positions.size(), NoIndex);
    const bool keepPolygons = faces == Faces::Polygons && mesh.hasPolygons();
    if (keepPolygons) {
        out.cornerStarts = mesh.cornerStarts;
    }
    const auto addVertex = [&](Index vertex) {
        copyOf[vertex] = countOf(result.sourceVertex);
        result.sourceVertex.push_back(vertex);
        return copyOf[vertex];
    };
    for (const Part& part : mesh.parts) {
        mesh.forEachFace(part, faces, [&](const Polygon& face) {
            const Index first = countOf(result.sourceVertex);
            for (const Index vertex : face.corners) {
                // An outline with a hole visits the ends of its bridge twice.
                const bool again = keepPolygons && copyOf[vertex] != NoIndex && copyOf[vertex] >= first;
                (keepPolygons ? out.corners : out.triangles).push_back(again ? copyOf[vertex] : addVertex(vertex));
            }
            for (Index corner = face.firstTriangle * 3; keepPolygons && corner < face.endTriangle() * 3; ++corner) {
                out.triangles.push_back(copyOf[mesh.triangles[corner]]);
            }
        });
    }
    for (const Index vertex : mesh.loose) {
        out.loose.push_back(addVertex(vertex));
    }
    out.parts = mesh.parts;
    gatherVertices(out, mesh, result.sourceVertex);
    return result;
}

std::vector<glm::vec3> polygonNormals(const Geometry& geometry) {
    const Mesh& mesh = geometry.mesh();
    std::vector<glm::vec3> normals;
    normals.reserve(mesh.triangles.size());
    for (Index index = 0; index < mesh.polygonCount(); ++index) {
        const Polygon polygon = mesh.polygon(index);
        normals.insert(normals.end(), size_t{polygon.triangleCount()} * 3, unitOr(mesh.normal(polygon), AnyNormal));
    }
    return normals;
}

} // namespace

DerivedMesh facet(const Mesh& mesh, Faces faces) {
    DerivedMesh result = withOwnVertices(mesh, faces);
    // No two faces share a vertex now, so none is added.
    result.mesh = withNormals(Geometry(std::move(result.mesh)), polygonNormals, Faces::Polygons).mesh;
    return result;
}

} // namespace facetry
