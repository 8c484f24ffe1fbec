#include "geometry/topology/edges.h"

#include "geometry/math/transform.h"
#include "geometry/topology/faces.h"

#include <set>

namespace facetry {
namespace {

/// Whether `test(atLow, atHigh, otherAtLow, otherAtHigh)` holds for the first triangle on the edge and one of
/// another polygon.
template <typename Test> bool anyPairOn(const Geometry& geometry, const Edge& edge, const Test& test) {
    const Mesh& mesh = geometry.mesh();
    std::optional<std::pair<Index, Index>> first;
    bool any = false;
    geometry.forEachTriangleOn(edge, [&](Index atLow, Index atHigh) {
        if (!first) {
            first = {atLow, atHigh};
        } else if (mesh.polygonOfTriangle(first->first / 3) != mesh.polygonOfTriangle(atLow / 3)) {
            any = any || test(first->first, first->second, atLow, atHigh);
        }
    });
    return any;
}

bool isSharperThan(const Geometry& geometry, const Edge& edge, double degrees) {
    constexpr double Rounding = 0.01;
    return anyPairOn(geometry, edge, [&](Index atLow, Index /*atHigh*/, Index otherAtLow, Index /*otherAtHigh*/) {
        return bendBetween(geometry.mesh(), atLow / 3, otherAtLow / 3) > degrees + Rounding;
    });
}

template <typename Test> Edges edgesWhere(const Geometry& geometry, const Test& test) {
    Edges edges;
    for (Index point = 0; point < geometry.points().count(); ++point) {
        std::ranges::copy_if(edgesAt(geometry, point), std::back_inserter(edges),
                             [&](const Edge& edge) { return edge.low() == point && test(edge); });
    }
    return edges;
}

bool isRimOrCrease(const Geometry& geometry, const Edge& edge) {
    constexpr double Crease = 40;
    int triangles = 0;
    geometry.forEachTriangleOn(edge, [&](Index /*atLow*/, Index /*atHigh*/) { ++triangles; });
    return triangles == 1 || isSharperThan(geometry, edge, Crease);
}

/// The edge that goes on from `edge` beyond its end `point`.
std::optional<Edge> nextInLoop(const Geometry& geometry, const Edge& edge, Index point) {
    std::set<Edges> faces;
    for (const Index corner : geometry.cornersAtPoint()[point]) {
        faces.insert(outlineOf(geometry, faceAt(geometry, corner / 3)));
    }
    Edges others;
    Edges beside;
    for (const Edges& outline : faces) {
        for (const Edge& other : outline) {
            if (other != edge && (other.low() == point || other.high() == point)) {
                others.push_back(other);
                if (contains(outline, edge)) {
                    beside.push_back(other);
                }
            }
        }
    }
    sortUnique(others);
    const auto onlyOne = [&](const auto& test) {
        return std::ranges::count_if(others, test) == 1 ? std::optional(*std::ranges::find_if(others, test))
                                                        : std::nullopt;
    };
    if (faces.size() == 4 && others.size() == 3) {
        return onlyOne([&](const Edge& other) { return std::ranges::count(beside, other) == 0; });
    }
    if (const auto crease = onlyOne([&](const Edge& other) { return isRimOrCrease(geometry, other); });
        crease && isRimOrCrease(geometry, edge)) {
        return crease;
    }
    constexpr double StraightOn = 0.85;
    const auto direction = [&](const Edge& along) {
        return unitOr(glm::dvec3(geometry.pointPosition(along.otherEnd(point)) - geometry.pointPosition(point)));
    };
    const auto straightness = [&](const Edge& other) { return -glm::dot(direction(edge), direction(other)); };
    const auto straightest = std::ranges::max_element(others, {}, straightness);
    return straightest != others.end() && straightness(*straightest) > StraightOn ? std::optional(*straightest)
                                                                                  : std::nullopt;
}

} // namespace

double distanceToEdge(const Geometry& geometry, const Edge& edge, const glm::dvec3& position) {
    const glm::dvec3 from = geometry.pointPosition(edge.low());
    const glm::dvec3 to = geometry.pointPosition(edge.high());
    return glm::distance(position, glm::mix(from, to, shareAlong(from, to, position)));
}

std::optional<Edge> edgeNear(const Geometry& geometry, Index triangle, const glm::dvec3& position) {
    const Edges outline = outlineOf(geometry, faceAt(geometry, triangle));
    const auto nearest = std::ranges::min_element(
        outline, {}, [&](const Edge& edge) { return distanceToEdge(geometry, edge, position); });
    return nearest != outline.end() ? std::optional(*nearest) : std::nullopt;
}

Edges loopThrough(const Geometry& geometry, const Edge& edge) {
    std::set<Edge> loop{edge};
    for (Index point : {edge.low(), edge.high()}) {
        for (auto next = nextInLoop(geometry, edge, point); next && loop.insert(*next).second;) {
            point = next->otherEnd(point);
            next = nextInLoop(geometry, *next, point);
        }
    }
    return {loop.begin(), loop.end()};
}

Edges edgesAt(const Geometry& geometry, Index point) {
    Edges edges;
    for (const Index corner : geometry.cornersAtPoint()[point]) {
        edges.push_back(geometry.edgeAfter(corner));
        edges.push_back(geometry.edgeAfter(cornerAfter(corner, 2)));
    }
    sortUnique(edges);
    std::erase(edges, Edge(point, point));
    return edges;
}

Edges edgesSharperThan(const Geometry& geometry, double degrees) {
    return edgesWhere(geometry, [&](const Edge& edge) { return isSharperThan(geometry, edge, degrees); });
}

bool isSplit(const Geometry& geometry, const SplitNormals& normals, const Edge& edge) {
    constexpr float OneDegree = 0.99985F;
    const auto differ = [&](Index corner, Index other) {
        return glm::dot(unitOr(normals.atCorner(geometry.mesh(), corner)),
                        unitOr(normals.atCorner(geometry.mesh(), other))) < OneDegree;
    };
    return anyPairOn(geometry, edge, [&](Index atLow, Index atHigh, Index otherAtLow, Index otherAtHigh) {
        return differ(atLow, otherAtLow) || differ(atHigh, otherAtHigh);
    });
}

Edges splitEdges(const Geometry& geometry, const SplitNormals& normals) {
    return edgesWhere(geometry, [&](const Edge& edge) { return isSplit(geometry, normals, edge); });
}

} // namespace facetry
