#include "geometry/mesh/weld.h"

#include "geometry/mesh/face_list.h"

#include <meshoptimizer.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace facetry {
namespace {

Points findExactPoints(std::span<const glm::vec3> positions, Positions known) {
    Points points{std::vector<Index>(positions.size()), {}};
    if (known == Positions::Distinct) {
        std::iota(points.ofVertex.begin(), points.ofVertex.end(), Index{0});
    } else {
        Welder<glm::vec3>(positions.size()).addAll(points.ofVertex, [&](size_t vertex) { return positions[vertex]; });
    }
    points.firstVertex.reserve(positions.size());
    for (Index vertex = 0; vertex < positions.size(); ++vertex) {
        if (points.ofVertex[vertex] == points.count()) {
            points.firstVertex.push_back(vertex);
        }
    }
    return points;
}

/// The points with an edge that no face runs along the other way. Only they can be one side of a seam.
std::vector<Index> pointsOnBorders(const Mesh& mesh, const Points& points) {
    // Round a closed fan, each neighbour comes once before the point and once after it.
    const auto scrambled = [](Index point) { return (point ^ (point >> 7U)) * 0x9E3779B1U; };
    std::vector<Index> balance(points.count());
    for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
        const auto vertex = mesh.triangle(triangle);
        const std::array at{points.ofVertex[vertex[0]], points.ofVertex[vertex[1]], points.ofVertex[vertex[2]]};
        for (size_t corner = 0; corner < 3; ++corner) {
            balance[at[corner]] += scrambled(at[(corner + 1) % 3]) - scrambled(at[(corner + 2) % 3]);
        }
    }
    std::vector<Index> open;
    for (Index point = 0; point < balance.size(); ++point) {
        if (balance[point] != 0) {
            open.push_back(point);
        }
    }
    return open;
}

/// For each point, an earlier one that it is the same as, or itself. Empty if all are themselves.
std::vector<Index> findTwins(const Mesh& mesh, const Points& points, std::span<const Index> candidates) {
    constexpr double CellInRoundings = 32;
    constexpr int MostTriedInACell = 32;
    const Box bounds = mesh.bounds();
    const double rounding = roundingOf(bounds);
    const auto positionOf = [&](Index point) { return glm::dvec3(mesh.positions[points.firstVertex[point]]); };
    // The shift keeps round numbers off the borders of the cells.
    const auto cellOf = [&](const glm::dvec3& position) {
        return glm::ivec3((position - bounds.min) / (CellInRoundings * rounding) + 0.37);
    };

    Welder<glm::ivec3> cells(candidates.size());
    std::vector<Index> lastInCell;
    std::vector<Index> earlierInCell(points.count(), NoIndex);
    const auto twinIn = [&](const glm::ivec3& cell, const glm::dvec3& position) {
        const Index number = cells.find(cell);
        Index other = number != NoIndex ? lastInCell[number] : NoIndex;
        for (int tried = 0; other != NoIndex && tried < MostTriedInACell; ++tried) {
            if (glm::distance(positionOf(other), position) <= rounding) {
                return other;
            }
            other = earlierInCell[other];
        }
        return NoIndex;
    };

    std::vector<Index> twins;
    for (const Index point : candidates) {
        const glm::dvec3 position = positionOf(point);
        const BasicBox<int> reached{cellOf(position - rounding), cellOf(position + rounding)};
        Index twin = NoIndex;
        for (int corner = 0; corner < (reached.min == reached.max ? 1 : 8) && twin == NoIndex; ++corner) {
            twin = twinIn(reached.corner(corner), position);
        }
        if (twin == NoIndex) {
            const Index cell = cells.add(cellOf(position));
            lastInCell.resize(std::max<size_t>(lastInCell.size(), cell + 1), NoIndex);
            earlierInCell[point] = std::exchange(lastInCell[cell], point);
            continue;
        }
        if (twins.empty()) {
            twins.resize(points.count());
            std::iota(twins.begin(), twins.end(), Index{0});
        }
        twins[point] = twin;
    }
    return twins;
}

} // namespace

double roundingOf(const Box& bounds) {
    return 1e-6 * bounds.diagonal();
}

Points findPoints(const Mesh& mesh, Positions positions) {
    Points points = findExactPoints(mesh.positions, positions);
    const std::vector<Index> open = pointsOnBorders(mesh, points);
    std::vector<Index> newPoint = open.empty() ? std::vector<Index>() : findTwins(mesh, points, open);
    if (newPoint.empty()) {
        return points;
    }
    std::vector<Index> firstVertex;
    for (Index point = 0; point < newPoint.size(); ++point) {
        if (newPoint[point] == point) {
            newPoint[point] = countOf(firstVertex);
            firstVertex.push_back(points.firstVertex[point]);
        } else {
            newPoint[point] = newPoint[newPoint[point]];
        }
    }
    return {gather(newPoint, points.ofVertex), firstVertex};
}

std::vector<Index> mergeIdenticalVertices(Mesh& mesh) {
    if (mesh.positions.empty()) {
        return {};
    }
    std::vector<meshopt_Stream> streams{{mesh.positions.data(), sizeof(glm::vec3), sizeof(glm::vec3)}};
    for (const auto& [key, values] : mesh.attributes.all()) {
        streams.push_back({mesh.edit<float>(key).data(), key.width() * sizeof(float), key.width() * sizeof(float)});
    }

    // The library wants whole triangles, so list every vertex and pad the list.
    const Index vertices = mesh.vertexCount();
    std::vector<Index> all((size_t{vertices} + 2) / 3 * 3);
    std::iota(all.begin(), all.begin() + vertices, Index{0});

    // It also takes 16 streams at most, so each round stands for those before it by their result.
    constexpr size_t Round = 15;
    std::vector<Index> newIndex(vertices);
    size_t distinct = 0;
    for (size_t first = 0; first < streams.size(); first += Round) {
        const std::vector<Index> earlier = newIndex;
        std::vector<meshopt_Stream> round{{earlier.data(), sizeof(Index), sizeof(Index)}};
        std::copy_n(&streams[first], std::min(Round, streams.size() - first), std::back_inserter(round));
        distinct = meshopt_generateVertexRemapMulti(newIndex.data(), all.data(), all.size(), vertices, round.data(),
                                                    round.size());
    }
    std::vector<Index> kept(distinct);
    for (Index vertex = vertices; vertex-- > 0;) {
        kept[newIndex[vertex]] = vertex;
    }
    gatherVertices(mesh, mesh, kept);
    remapIndices(mesh, newIndex);
    return kept;
}

} // namespace facetry
