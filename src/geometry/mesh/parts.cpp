#include "geometry/mesh/parts.h"

#include "geometry/mesh/face_list.h"

#include <algorithm>

namespace facetry {

void appendTriangles(Mesh& mesh, std::span<const Index> triangles, Index slot) {
    if (triangles.empty()) {
        return;
    }
    mesh.parts.push_back({Primitive::Triangles, countOf(mesh.triangles), countOf(triangles), slot});
    mesh.triangles.insert(mesh.triangles.end(), triangles.begin(), triangles.end());
    for (size_t at = 0; mesh.hasPolygons() && at < triangles.size(); at += 3) {
        mesh.corners.insert(mesh.corners.end(), {triangles[at], triangles[at + 1], triangles[at + 2]});
        mesh.cornerStarts.push_back(countOf(mesh.corners));
    }
}

void removeTriangleParts(Mesh& mesh, const PartTest& isRemoved) {
    Mesh left{.cornerStarts = {0}};
    for (const Part& part : mesh.parts) {
        if (part.primitive != Primitive::Triangles) {
            left.parts.push_back(part);
        } else if (!isRemoved(part)) {
            left.parts.push_back({part.primitive, countOf(left.triangles), part.count, part.slot});
            std::ranges::copy(mesh.indices(part), std::back_inserter(left.triangles));
            mesh.forEachFace(part, Faces::Polygons, [&](const Polygon& face) {
                std::ranges::copy(face.corners, std::back_inserter(left.corners));
                left.cornerStarts.push_back(countOf(left.corners));
            });
        }
    }
    if (left.corners.size() == left.triangles.size()) {
        left.corners = left.cornerStarts = {};
    }
    mesh.parts = std::move(left.parts);
    mesh.triangles = std::move(left.triangles);
    mesh.corners = std::move(left.corners);
    mesh.cornerStarts = std::move(left.cornerStarts);
    dropUnusedVertices(mesh);
}

} // namespace facetry
