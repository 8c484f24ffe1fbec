#include "geometry/topology/winding.h"

namespace facetry {
namespace {

/// The corners at the two ends of an edge, in the one other triangle that has it.
struct EdgeTwin {
    Index atLow = NoIndex;
    Index atHigh = NoIndex;
};

/// Nothing on a rim, or where more than two triangles meet.
std::optional<EdgeTwin> twinOfEdge(const Geometry& geometry, Index corner) {
    EdgeTwin twin;
    int others = 0;
    geometry.forEachTriangleOn(geometry.edgeAfter(corner), [&](Index atLow, Index atHigh) {
        if (atLow / 3 != corner / 3) {
            twin = {atLow, atHigh};
            ++others;
        }
    });
    return others == 1 ? std::optional(twin) : std::nullopt;
}

/// Triangles that are joined by edges.
struct Shell {
    std::vector<Index> triangles;
    bool closed = true;
};

/// Marks in `reversed` the triangles that are wound against the first.
Shell growShell(const Geometry& geometry, Index first, std::vector<bool>& seen, std::vector<bool>& reversed) {
    Shell shell{{first}};
    seen[first] = true;
    for (size_t next = 0; next < shell.triangles.size(); ++next) {
        const Index triangle = shell.triangles[next];
        for (Index corner = 3 * triangle; corner < 3 * triangle + 3; ++corner) {
            const std::optional<EdgeTwin> twin = twinOfEdge(geometry, corner);
            shell.closed = shell.closed && twin;
            if (twin && !seen[twin->atLow / 3]) {
                // Neighbours that agree run along their edge in opposite directions.
                const bool startsLow = geometry.pointAtCorner(corner) == geometry.edgeAfter(corner).low();
                const bool disagrees = startsLow == (cornerAfter(twin->atLow) == twin->atHigh);
                seen[twin->atLow / 3] = true;
                reversed[twin->atLow / 3] = reversed[triangle] != disagrees;
                shell.triangles.push_back(twin->atLow / 3);
            }
        }
    }
    return shell;
}

/// The signed volume of a closed shell, or the area of an open one, with reversed triangles counted against it.
double outwardness(const Mesh& mesh, const Shell& shell, const std::vector<bool>& reversed) {
    const auto firstCornerOf = [&](Index triangle) { return glm::dvec3(mesh.positions[mesh.triangle(triangle)[0]]); };
    const glm::dvec3 apex = firstCornerOf(shell.triangles[0]);
    double sum = 0;
    for (const Index triangle : shell.triangles) {
        const glm::dvec3 area = mesh.areaVector(triangle);
        const double share = shell.closed ? glm::dot(area, firstCornerOf(triangle) - apex) : glm::length(area);
        sum += reversed[triangle] ? -share : share;
    }
    return sum;
}

} // namespace

std::vector<bool> reversedTriangles(const Geometry& geometry) {
    const Index count = geometry.mesh().triangleCount();
    std::vector<bool> seen(count);
    std::vector<bool> reversed(count);
    for (Index first = 0; first < count; ++first) {
        if (seen[first]) {
            continue;
        }
        const Shell shell = growShell(geometry, first, seen, reversed);
        if (outwardness(geometry.mesh(), shell, reversed) < 0) {
            std::ranges::for_each(shell.triangles, [&](Index triangle) { reversed[triangle].flip(); });
        }
    }
    return reversed;
}

} // namespace facetry
