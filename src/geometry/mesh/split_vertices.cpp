#include "geometry/mesh/split_vertices.h"

#include <algorithm>

namespace facetry {

void outlinePolygons(Mesh& out, const Mesh& mesh, Faces faces) {
    if (!mesh.hasPolygons()) {
        return;
    }
    std::vector<Index> inPolygon(mesh.vertexCount(), NoIndex);
    out.cornerStarts = {0};
    for (Index index = 0; index < mesh.polygonCount(); ++index) {
        const Polygon polygon = mesh.polygon(index);
        bool whole = true;
        for (Index corner = polygon.firstTriangle * 3; corner < polygon.endTriangle() * 3; ++corner) {
            const Index earlier = std::exchange(inPolygon[mesh.triangles[corner]], out.triangles[corner]);
            whole = whole && (faces == Faces::Polygons || earlier == NoIndex || earlier == out.triangles[corner]);
        }
        if (whole) {
            for (const Index vertex : polygon.corners) {
                out.corners.push_back(inPolygon[vertex] != NoIndex ? inPolygon[vertex] : vertex);
            }
            out.cornerStarts.push_back(countOf(out.corners));
        }
        for (Index triangle = polygon.firstTriangle; !whole && triangle < polygon.endTriangle(); ++triangle) {
            std::ranges::copy(out.triangle(triangle), std::back_inserter(out.corners));
            out.cornerStarts.push_back(countOf(out.corners));
        }
        for (const Index vertex : polygon.corners) {
            inPolygon[vertex] = NoIndex;
        }
    }
    if (out.corners.size() == out.triangles.size()) {
        out.corners = out.cornerStarts = {};
    }
}

} // namespace facetry
