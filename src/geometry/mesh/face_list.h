#pragma once

#include "geometry/mesh/mesh.h"

#include <initializer_list>
#include <map>

namespace facetry {

/// Collects faces in any order of material slots, then lays them out in a Mesh.
class FaceList {
public:
    /// One corner is a point, two are a line, more are a polygon.
    void add(std::span<const Index> corners, Index slot = 0);
    void add(std::initializer_list<Index> corners, Index slot = 0) { add(std::span(corners), slot); }
    void addElements(Primitive primitive, std::vector<Index> indices, Index slot);
    void addTriangles(std::vector<Index> triangles, Index slot = 0) {
        addElements(Primitive::Triangles, std::move(triangles), slot);
    }
    void addPoints(Index count);

    bool empty() const { return m_groups.empty(); }
    /// The largest index that a face uses, if there is a face.
    Index largestIndex() const;
    std::vector<bool> usedVertices(size_t vertexCount) const;
    /// Returns how many faces were dropped for touching a position that is not finite.
    size_t dropNonFinite(std::span<const glm::vec3> positions);

    /// Triangulates into `mesh`, whose positions must be set.
    void moveInto(Mesh& mesh);

private:
    struct Group {
        std::vector<Index> corners;
        std::vector<Index> sizes; ///< Empty while every face has the primitive's own size.
    };
    using Key = std::pair<Index, Primitive>;

    static void append(Group& group, Primitive primitive, std::span<const Index> corners);
    template <typename Visit> static void forEachFace(const Group& group, Primitive primitive, const Visit& visit);

    std::map<Key, Group> m_groups;
};

/// Removes the vertices that no face uses. Returns the old index of each one that stays.
std::vector<Index> dropUnusedVertices(Mesh& mesh);

/// Rewrites every index of the mesh as `newIndex[index]`.
void remapIndices(Mesh& mesh, std::span<const Index> newIndex);

} // namespace facetry
