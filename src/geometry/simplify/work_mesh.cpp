#include "geometry/simplify/work_mesh.h"

#include "geometry/topology/edge.h"

namespace facetry {

int WorkMesh::countOn(Index one, Index other) const {
    int count = 0;
    forEachOn(one, other, [&](Index /*triangle*/) { ++count; });
    return count;
}

bool WorkMesh::isOpenEdge(Index one, Index other) const {
    const int count = countOn(one, other);
    return count != 2 && (count != 1 || !vertices[one].onPlane || !vertices[other].onPlane);
}

bool WorkMesh::isOnOpenEdge(Index vertex) const {
    return std::ranges::any_of(fans[vertex], [&](Index triangle) {
        return std::ranges::any_of(triangles[triangle].vertices,
                                   [&](Index other) { return other != vertex && isOpenEdge(vertex, other); });
    });
}

SurfacePoint WorkMesh::locate(const WorkTriangle& triangle, int side, const glm::dvec3& position) const {
    const Patch& patch = triangle.patches[side];
    const glm::dvec3 normal = areaVectorOf(cornersOf(triangle));
    const glm::dvec3 facing = (side == 0 ? normal : mirrorImage(normal)) * glm::dmat3(toWork[patch.input]);
    return inputs[patch.input].surface->locate(
        patch.piece, transformPoint(toLocal[patch.input], side == 0 ? position : mirrorImage(position)), facing);
}

void WorkMesh::relink() {
    std::erase_if(triangles, [](const WorkTriangle& triangle) { return !triangle.alive; });
    fans.assign(vertices.size(), {});
    for (Index triangle = 0; triangle < triangles.size(); ++triangle) {
        for (const Index vertex : triangles[triangle].vertices) {
            fans[vertex].reserve(8);
            fans[vertex].push_back(triangle);
        }
    }
}

void WorkMesh::transform(const glm::dmat4& matrix) {
    for (WorkVertex& vertex : vertices) {
        vertex.position = transformPoint(matrix, vertex.position);
    }
    for (size_t input = 0; input < inputs.size(); ++input) {
        toWork[input] = matrix * toWork[input];
        toLocal[input] = glm::inverse(toWork[input]);
    }
}

Index WorkMesh::splitEdges(const std::function<std::optional<double>(const WorkTriangle&, Index, Index)>& where) {
    std::vector<std::pair<Edge, double>> splits;
    for (Index triangle = 0; triangle < triangles.size(); ++triangle) {
        for (int corner = 0; corner < 3; ++corner) {
            const Edge edge(triangles[triangle].vertices[corner], triangles[triangle].vertices[(corner + 1) % 3]);
            Index first = NoIndex;
            forEachOn(edge.low(), edge.high(), [&](Index other) { first = std::min(first, other); });
            if (const auto share =
                    first == triangle ? where(triangles[triangle], edge.low(), edge.high()) : std::nullopt) {
                splits.emplace_back(edge, *share);
            }
        }
    }
    // The longest first, which keeps the triangles plump.
    std::ranges::stable_sort(splits, std::greater(), [this](const auto& split) {
        return glm::distance(vertices[split.first.low()].position, vertices[split.first.high()].position);
    });
    const Index firstNew = countOf(vertices);
    for (const auto& [edge, share] : splits) {
        const WorkVertex from = vertices[edge.low()];
        const WorkVertex to = vertices[edge.high()];
        const auto mix = [share = static_cast<float>(share)](float a, float b) { return std::lerp(a, b, share); };
        WorkVertex added{
            glm::mix(from.position, to.position, share), {}, mix(from.detail, to.detail), from.onPlane && to.onPlane};
        std::ranges::transform(from.features, to.features, added.features.begin(), mix);
        const Index middle = countOf(vertices);
        vertices.push_back(added);
        fans.emplace_back();
        std::vector<Index> halved;
        forEachOn(edge.low(), edge.high(), [&](Index triangle) { halved.push_back(triangle); });
        for (const Index triangle : halved) {
            WorkTriangle other = triangles[triangle];
            std::ranges::replace(other.vertices, edge.low(), middle);
            std::ranges::replace(triangles[triangle].vertices, edge.high(), middle);
            std::erase(fans[edge.high()], triangle);
            fans[middle].push_back(triangle);
            for (const Index vertex : other.vertices) {
                fans[vertex].push_back(countOf(triangles));
            }
            triangles.push_back(other);
        }
    }
    return firstNew;
}

} // namespace facetry
