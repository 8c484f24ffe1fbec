#pragma once

#include "geometry/mesh/mesh.h"

#include <numeric>
#include <utility>

namespace facetry {

/// The faces of a mesh with more vertices, but not yet their values.
struct SplitVertices {
    DerivedMesh derived;
    std::vector<Index> modelCorner; ///< By new vertex: the first corner that took it, or NoIndex.
};

/// Gives `out`, which has the triangles of `mesh` with other vertices, its polygons. With Faces::Triangles, one whose
/// triangles share no vertex any more is split into them.
void outlinePolygons(Mesh& out, const Mesh& mesh, Faces faces);

/// Vertices keep their places, and are copied only for corners that do not `agree(corner, other)`.
template <typename Agree> SplitVertices splitVertices(const Mesh& mesh, Faces faces, const Agree& agree) {
    // The tip of a cone has a copy for each face, and must not take quadratic time.
    constexpr int MostCopiesTried = 64;
    SplitVertices split{{{}, std::vector<Index>(mesh.vertexCount())}, std::vector<Index>(mesh.vertexCount(), NoIndex)};
    std::vector<Index>& sourceVertex = split.derived.sourceVertex;
    std::vector<Index>& modelCorner = split.modelCorner;
    std::vector<Index> nextCopy(mesh.vertexCount(), NoIndex);
    std::iota(sourceVertex.begin(), sourceVertex.end(), Index{0});
    // Room that is not used costs no memory, and growing would take it twice.
    for (std::vector<Index>* perVertex : {&modelCorner, &nextCopy, &sourceVertex}) {
        perVertex->reserve(mesh.vertexCount() + mesh.triangles.size());
    }
    const auto vertexFor = [&](Index corner) {
        const Index original = mesh.triangles[corner];
        if (modelCorner[original] == NoIndex) {
            modelCorner[original] = corner;
            return original;
        }
        Index vertex = original;
        for (int tried = 0; vertex != NoIndex && tried < MostCopiesTried; ++tried) {
            if (agree(modelCorner[vertex], corner)) {
                return vertex;
            }
            vertex = nextCopy[vertex];
        }
        const Index copy = countOf(modelCorner);
        modelCorner.push_back(corner);
        sourceVertex.push_back(original);
        const Index older = std::exchange(nextCopy[original], copy);
        nextCopy.push_back(older);
        return copy;
    };
    Mesh& out = split.derived.mesh;
    out.triangles.reserve(mesh.triangles.size());
    for (Index corner = 0; corner < mesh.triangles.size(); ++corner) {
        out.triangles.push_back(vertexFor(corner));
    }
    out.loose = mesh.loose;
    out.parts = mesh.parts;
    outlinePolygons(out, mesh, faces);
    return split;
}

/// The mesh with a value of an attribute for each corner. Its triangles keep their order.
template <typename T> Mesh withCornerValues(const Mesh& mesh, const AttributeKey& key, const std::vector<T>& byCorner) {
    SplitVertices split =
        splitVertices(mesh, Faces::Triangles, [&](Index a, Index b) { return byCorner[a] == byCorner[b]; });
    Mesh& out = split.derived.mesh;
    gatherVertices(out, mesh, split.derived.sourceVertex);
    const std::span<T> values = out.edit<T>(key);
    for (Index corner = 0; corner < byCorner.size(); ++corner) {
        values[out.triangles[corner]] = byCorner[corner];
    }
    return std::move(out);
}

} // namespace facetry
