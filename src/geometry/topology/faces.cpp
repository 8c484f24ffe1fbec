#include "geometry/topology/faces.h"

#include "geometry/math/transform.h"

namespace facetry {
namespace {

double degreesBetween(const glm::dvec3& a, const glm::dvec3& b) {
    return glm::degrees(std::atan2(glm::length(glm::cross(a, b)), glm::dot(a, b)));
}

bool isPolygonItself(const Mesh& mesh, Index triangle) {
    return mesh.faceOf(triangle).triangleCount() == 1;
}

/// How little the triangles of two opposite corners look like a quad, in degrees. Nothing if they are none.
std::optional<double> unlikeAQuad(const Geometry& geometry, Index corner, Index opposite) {
    constexpr double MostBend = 35;
    constexpr double FlatBend = 1;
    constexpr double WidestAngle = 170;
    constexpr double MostSkew = 110; // Two equilateral triangles come to 120.
    const Mesh& mesh = geometry.mesh();
    const auto at = [&](Index of) { return glm::dvec3(mesh.positions[mesh.triangles[of]]); };
    const std::array outline{at(corner), at(cornerAfter(corner)), at(opposite), at(cornerAfter(corner, 2))};
    double skew = 0;
    double sum = 0;
    for (size_t place = 0; place < 4; ++place) {
        const double angle =
            degreesBetween(outline[(place + 1) % 4] - outline[place], outline[(place + 3) % 4] - outline[place]);
        skew += angle > WidestAngle ? 360 : std::abs(angle - 90);
        sum += angle;
    }
    const double bend = bendBetween(mesh, corner / 3, opposite / 3);
    const bool convex = sum > 360 - MostBend;
    // Exporters write the halves of a quad one after the other.
    const bool consecutive = std::max(corner, opposite) / 3 == std::min(corner, opposite) / 3 + 1;
    const double allowed = bend < FlatBend ? 2 * MostSkew : MostSkew;
    if (!convex || bend > MostBend || skew > allowed) {
        return std::nullopt;
    }
    return (skew + 2 * bend + 1) * (consecutive ? 0.5 : 1);
}

/// The neighbour that makes the best quad with the triangle, or NoIndex.
Index bestHalf(const Geometry& geometry, Index triangle) {
    const Mesh& mesh = geometry.mesh();
    Index best = NoIndex;
    double least = std::numeric_limits<double>::infinity();
    for (Index corner = triangle * 3; corner < triangle * 3 + 3; ++corner) {
        geometry.forEachTriangleOn(geometry.edgeAfter(cornerAfter(corner)), [&](Index atLow, Index atHigh) {
            const Index other = atLow / 3;
            const Index opposite = other * 9 + 3 - atLow - atHigh;
            if (other == triangle || !isPolygonItself(mesh, other) ||
                mesh.partOfTriangle(other) != mesh.partOfTriangle(triangle)) {
                return;
            }
            if (const auto unlikeness = unlikeAQuad(geometry, corner, opposite); unlikeness && *unlikeness < least) {
                least = *unlikeness;
                best = other;
            }
        });
    }
    return best;
}

/// `spread(triangle, reach)` calls `reach` with each triangle that goes with that one.
template <typename Spread> std::vector<Index> floodFrom(const Mesh& mesh, Index start, const Spread& spread) {
    std::vector<bool> seen(mesh.triangleCount());
    std::vector<Index> found;
    const auto reach = [&](Index triangle) {
        if (!seen[triangle]) {
            seen[triangle] = true;
            found.push_back(triangle);
        }
    };
    reach(start);
    for (size_t next = 0; next < found.size();) {
        spread(Index{found[next++]}, reach);
    }
    std::ranges::sort(found);
    return found;
}

} // namespace

double bendBetween(const Mesh& mesh, Index triangle, Index other) {
    return degreesBetween(unitOr(mesh.areaVector(triangle)), unitOr(mesh.areaVector(other)));
}

std::vector<Index> faceAt(const Geometry& geometry, Index triangle) {
    const Polygon polygon = geometry.mesh().faceOf(triangle);
    std::vector<Index> triangles(polygon.triangleCount());
    std::iota(triangles.begin(), triangles.end(), polygon.firstTriangle);
    if (triangles.size() == 1) {
        if (const Index half = bestHalf(geometry, triangle); half != NoIndex && bestHalf(geometry, half) == triangle) {
            triangles = {std::min(triangle, half), std::max(triangle, half)};
        }
    }
    return triangles;
}

Edges outlineOf(const Geometry& geometry, std::span<const Index> triangles) {
    std::map<Edge, int> uses;
    for (const Index triangle : triangles) {
        for (Index corner = triangle * 3; corner < triangle * 3 + 3; ++corner) {
            ++uses[geometry.edgeAfter(corner)];
        }
    }
    Edges outline;
    for (const auto& [edge, count] : uses) {
        if (count == 1 && edge.low() != edge.high()) {
            outline.push_back(edge);
        }
    }
    return outline;
}

std::vector<Index> pieceAt(const Geometry& geometry, Index triangle) {
    std::vector<bool> visited(geometry.points().count());
    return floodFrom(geometry.mesh(), triangle, [&](Index from, const auto& reach) {
        for (Index corner = from * 3; corner < from * 3 + 3; ++corner) {
            if (const Index point = geometry.pointAtCorner(corner); !visited[point]) {
                visited[point] = true;
                std::ranges::for_each(geometry.cornersAtPoint()[point], [&](Index other) { reach(other / 3); });
            }
        }
    });
}

std::vector<Index> regionAt(const Geometry& geometry, Index triangle, double degrees, const Edges& sharp) {
    constexpr double Rounding = 0.01;
    const Mesh& mesh = geometry.mesh();
    const std::vector<Index> first = faceAt(geometry, triangle);
    return floodFrom(mesh, triangle, [&](Index from, const auto& reach) {
        if (from == triangle) {
            std::ranges::for_each(first, reach);
        }
        for (Index corner = from * 3; corner < from * 3 + 3; ++corner) {
            const Edge edge = geometry.edgeAfter(corner);
            geometry.forEachTriangleOn(edge, [&](Index atLow, Index /*atHigh*/) {
                const Index other = atLow / 3;
                const bool samePolygon = mesh.polygonOfTriangle(other) == mesh.polygonOfTriangle(from);
                if (samePolygon || (bendBetween(mesh, from, other) <= degrees + Rounding && !contains(sharp, edge))) {
                    reach(other);
                }
            });
        }
    });
}

} // namespace facetry
