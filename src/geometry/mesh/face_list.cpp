#include "geometry/mesh/face_list.h"

#include "geometry/math/transform.h"
#include "geometry/polygons/triangulate.h"

#include <algorithm>
#include <iterator>
#include <numeric>

namespace facetry {
namespace {

void appendIndices(std::vector<Index>& target, std::vector<Index> more) {
    if (target.empty()) {
        target = std::move(more);
    } else {
        std::ranges::copy(more, std::back_inserter(target));
    }
}

} // namespace

void FaceList::append(Group& group, Primitive primitive, std::span<const Index> corners) {
    const auto usual = static_cast<Index>(primitive);
    if (corners.size() != usual || !group.sizes.empty()) {
        if (group.sizes.empty()) {
            group.sizes.assign(group.corners.size() / usual, usual);
        }
        group.sizes.push_back(countOf(corners));
    }
    for (const Index corner : corners) {
        group.corners.push_back(corner);
    }
}

template <typename Visit> void FaceList::forEachFace(const Group& group, Primitive primitive, const Visit& visit) {
    for (size_t at = 0, face = 0; at < group.corners.size(); ++face) {
        const Index size = group.sizes.empty() ? static_cast<Index>(primitive) : group.sizes[face];
        visit(std::span(group.corners).subspan(at, size));
        at += size;
    }
}

void FaceList::add(std::span<const Index> corners, Index slot) {
    if (!corners.empty()) {
        const auto primitive = static_cast<Primitive>(std::min(countOf(corners), Index{3}));
        append(m_groups[{slot, primitive}], primitive, corners);
    }
}

void FaceList::addElements(Primitive primitive, std::vector<Index> indices, Index slot) {
    if (indices.empty()) {
        return;
    }
    Group& group = m_groups[{slot, primitive}];
    if (const auto size = static_cast<Index>(primitive); !group.sizes.empty()) {
        group.sizes.insert(group.sizes.end(), indices.size() / size, size);
    }
    appendIndices(group.corners, std::move(indices));
}

void FaceList::addPoints(Index count) {
    for (Index vertex = 0; vertex < count; ++vertex) {
        add({vertex});
    }
}

Index FaceList::largestIndex() const {
    Index largest = 0;
    for (const auto& [key, group] : m_groups) {
        largest = std::max(largest, std::ranges::max(group.corners));
    }
    return largest;
}

std::vector<bool> FaceList::usedVertices(size_t vertexCount) const {
    std::vector<bool> used(vertexCount);
    for (const auto& [key, group] : m_groups) {
        for (const Index vertex : group.corners) {
            if (vertex < vertexCount) {
                used[vertex] = true;
            }
        }
    }
    return used;
}

size_t FaceList::dropNonFinite(std::span<const glm::vec3> positions) {
    if (std::ranges::all_of(positions, isFinitePoint)) {
        return 0;
    }
    size_t dropped = 0;
    for (auto& entry : m_groups) {
        const Primitive primitive = entry.first.second;
        Group kept;
        forEachFace(entry.second, primitive, [&](std::span<const Index> face) {
            if (std::ranges::all_of(face, [&](Index vertex) { return isFinitePoint(positions[vertex]); })) {
                append(kept, primitive, face);
            } else {
                ++dropped;
            }
        });
        entry.second = std::move(kept);
    }
    std::erase_if(m_groups, [](const auto& entry) { return entry.second.corners.empty(); });
    return dropped;
}

void FaceList::moveInto(Mesh& mesh) {
    const bool polygons = std::ranges::any_of(m_groups, [](const auto& entry) { return !entry.second.sizes.empty(); });
    if (polygons) {
        mesh.cornerStarts = {0};
    }
    for (auto& [key, group] : m_groups) {
        const auto [slot, primitive] = key;
        std::vector<Index>& target = primitive == Primitive::Triangles ? mesh.triangles : mesh.loose;
        const Index first = countOf(target);
        if (polygons && primitive == Primitive::Triangles) {
            forEachFace(group, primitive, [&](std::span<const Index> face) {
                triangulate(mesh.positions, face, mesh.triangles);
                mesh.cornerStarts.push_back(mesh.cornerStarts.back() + countOf(face));
            });
            appendIndices(mesh.corners, std::move(group.corners));
        } else {
            appendIndices(target, std::move(group.corners));
        }
        mesh.parts.push_back({primitive, first, countOf(target) - first, slot});
    }
    m_groups.clear();
}

void remapIndices(Mesh& mesh, std::span<const Index> newIndex) {
    for (std::vector<Index>* indices : {&mesh.triangles, &mesh.loose, &mesh.corners}) {
        for (Index& index : *indices) {
            index = newIndex[index];
        }
    }
}

std::vector<Index> dropUnusedVertices(Mesh& mesh) {
    std::vector<Index> newIndex(mesh.positions.size(), NoIndex);
    for (const std::vector<Index>* indices : {&mesh.triangles, &mesh.loose}) {
        for (const Index index : *indices) {
            newIndex[index] = 0;
        }
    }
    std::vector<Index> kept;
    kept.reserve(newIndex.size());
    for (Index vertex = 0; vertex < newIndex.size(); ++vertex) {
        if (newIndex[vertex] != NoIndex) {
            newIndex[vertex] = countOf(kept);
            kept.push_back(vertex);
        }
    }
    if (kept.size() != newIndex.size()) {
        gatherVertices(mesh, mesh, kept);
        remapIndices(mesh, newIndex);
    }
    return kept;
}

} // namespace facetry
