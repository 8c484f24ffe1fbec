#include "geometry/mesh/holed_polygon.h"

#include "geometry/mesh/triangulate.h"

#ifdef _WIN32
#include <windows.h>
#endif
#ifdef __APPLE__
#include <OpenGL/glu.h>
#else
#include <GL/glu.h>
#endif

#include <algorithm>
#include <memory>
#include <numeric>

namespace facetry {
namespace {

void addCorner(void* corner, void* triangles) {
    static_cast<std::vector<Index>*>(triangles)->push_back(*static_cast<const Index*>(corner));
}

/// Where rings touch or cross, the nearest of the given corners stands in, so that no new vertex is needed.
void chooseCorner(GLdouble* /*position*/, void** corners, const GLfloat* weights, void** chosen) {
    *chosen = corners[std::max_element(weights, weights + 4) - weights];
}

/// With this callback, GLU gives plain triangles and no fans or strips.
void ignoreEdgeFlag(GLboolean /*boundary*/) {}

/// The longer side lies along x, since GLU sweeps that way and is quickest if few edges cross its line.
std::vector<glm::dvec3> flattened(const std::vector<std::vector<glm::dvec3>>& rings) {
    const std::vector<glm::dvec3>& outline = rings.front();
    glm::dvec3 normal(0);
    Box bounds;
    for (size_t at = 0; at < outline.size(); ++at) {
        normal += glm::cross(outline[at] - outline[0], outline[(at + 1) % outline.size()] - outline[0]);
        bounds.add(outline[at]);
    }
    const int flat = flatAxisOf(normal);
    const int u = (flat + 1) % 3;
    const int v = (flat + 2) % 3;
    const double side = normal[flat] < 0 ? -1 : 1;
    const bool wide = bounds.max[u] - bounds.min[u] >= bounds.max[v] - bounds.min[v];
    std::vector<glm::dvec3> points;
    for (const std::vector<glm::dvec3>& ring : rings) {
        for (const glm::dvec3& point : ring) {
            points.emplace_back(wide ? point[u] : point[v], side * (wide ? point[v] : -point[u]), 0);
        }
    }
    return points;
}

} // namespace

std::vector<Index> triangulateWithHoles(const std::vector<std::vector<glm::dvec3>>& rings) {
    std::vector<glm::dvec3> points = flattened(rings);
    std::vector<Index> corners(points.size());
    std::iota(corners.begin(), corners.end(), 0);
    const std::unique_ptr<GLUtesselator, decltype(&gluDeleteTess)> owner(gluNewTess(), gluDeleteTess);
    GLUtesselator* const tessellator = owner.get();
    if (tessellator == nullptr) {
        throw std::bad_alloc();
    }
    using Callback = void (*)();
    gluTessCallback(tessellator, GLU_TESS_VERTEX_DATA, reinterpret_cast<Callback>(addCorner));
    gluTessCallback(tessellator, GLU_TESS_COMBINE, reinterpret_cast<Callback>(chooseCorner));
    gluTessCallback(tessellator, GLU_TESS_EDGE_FLAG, reinterpret_cast<Callback>(ignoreEdgeFlag));
    gluTessNormal(tessellator, 0, 0, 1);
    std::vector<Index> triangles;
    gluTessBeginPolygon(tessellator, &triangles);
    size_t next = 0;
    for (const std::vector<glm::dvec3>& ring : rings) {
        gluTessBeginContour(tessellator);
        for (const size_t end = next + ring.size(); next < end; ++next) {
            gluTessVertex(tessellator, &points[next].x, &corners[next]);
        }
        gluTessEndContour(tessellator);
    }
    gluTessEndPolygon(tessellator);
    return triangles;
}

} // namespace facetry
