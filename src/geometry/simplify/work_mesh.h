#pragma once

#include "geometry/math/transform.h"
#include "geometry/simplify/simplify.h"

namespace facetry {

/// What the error sees beside the position, in lengths: two poses' motion, then a colour.
constexpr int FeatureCount = 9;
using Features = std::array<float, FeatureCount>;

struct WorkVertex {
    glm::dvec3 position{0};
    Features features{};
    float detail = 1;
    bool onPlane = false; ///< It stays on the mirror plane, x = 0.
};

/// The part of a source that a triangle stands for.
struct Patch {
    Index input = NoIndex;
    Index piece = 0;
    Index slot = 0;
    Index chart = 0;
    Index color = 0; ///< One of SimplifyGoal::faceColors.

    bool operator==(const Patch&) const = default;
};

struct WorkTriangle {
    std::array<Index, 3> vertices{};
    std::array<Patch, 2> patches; ///< Its own, and that of its mirror image if it stands for that too.
    Index component = 0;
    bool alive = true;

    bool mirrored() const { return patches[1].input != NoIndex; }
    bool has(Index vertex) const { return std::ranges::find(vertices, vertex) != vertices.end(); }
    int cornerOf(Index vertex) const {
        return static_cast<int>(std::ranges::find(vertices, vertex) - vertices.begin());
    }
    Index opposite(Index one, Index other) const { return vertices[0] + vertices[1] + vertices[2] - one - other; }
};

inline glm::dvec3 mirrorImage(const glm::dvec3& vector) {
    return {-vector.x, vector.y, vector.z};
}

/// All meshes as one that can be changed, in a space where they are about one unit wide.
struct WorkMesh {
    std::span<const SimplifyInput> inputs;
    std::vector<glm::dmat4> toWork; ///< By input.
    std::vector<glm::dmat4> toLocal;
    std::vector<WorkVertex> vertices;
    std::vector<WorkTriangle> triangles;
    std::vector<std::vector<Index>> fans; ///< The living triangles at each vertex.
    Index componentCount = 0;
    double facetSize = 0;   ///< The side of a square with the mean area of the result's triangles.
    double worldToWork = 1; ///< For lengths.
    bool seesVertexColors = true;
    bool hasFeatures = false;
    bool coarse = false; ///< It is already a reduction of its sources.

    glm::dmat3 cornersOf(const WorkTriangle& triangle) const {
        return {vertices[triangle.vertices[0]].position, vertices[triangle.vertices[1]].position,
                vertices[triangle.vertices[2]].position};
    }
    /// How many triangles of the scene it stands for.
    size_t copiesOf(const WorkTriangle& triangle) const {
        return size_t{inputs[triangle.patches[0].input].instances} * (triangle.mirrored() ? 2 : 1);
    }
    /// Calls `visit(triangle)` for those that have the edge.
    template <typename Visit> void forEachOn(Index one, Index other, const Visit& visit) const {
        for (const Index triangle : fans[one]) {
            if (triangles[triangle].has(other)) {
                visit(triangle);
            }
        }
    }
    int countOn(Index one, Index other) const;
    /// Whether the surface ends or branches there. The mirror plane is no such edge.
    bool isOpenEdge(Index one, Index other) const;
    bool isOnOpenEdge(Index vertex) const;

    /// The nearest place on the source of a triangle's own `side`, 0, or of its mirror image's, 1.
    SurfacePoint locate(const WorkTriangle& triangle, int side, const glm::dvec3& position) const;
    /// A vertex with what the source has at a place.
    WorkVertex vertexAt(Index input, const SurfacePoint& place) const;

    /// Drops the dead triangles, and lists the fans anew.
    void relink();
    void transform(const glm::dmat4& matrix);
    /// Splits each edge for which `where(triangle, from, to)` gives a share of the way. Returns the first new vertex.
    Index splitEdges(const std::function<std::optional<double>(const WorkTriangle&, Index, Index)>& where);
};

/// Twice the area, along the normal.
inline glm::dvec3 areaVectorOf(const glm::dmat3& corners) {
    return glm::cross(corners[1] - corners[0], corners[2] - corners[0]);
}

/// The sine of a triangle's smallest angle.
inline double slimnessOf(const glm::dmat3& corners) {
    const auto squared = [&](int from, int to) {
        return glm::dot(corners[to] - corners[from], corners[to] - corners[from]);
    };
    const glm::dvec3 sides(squared(0, 1), squared(1, 2), squared(2, 0));
    const double longestTwo = std::max({sides.x * sides.y, sides.y * sides.z, sides.z * sides.x});
    const glm::dvec3 area = areaVectorOf(corners);
    return longestTwo > 0 ? std::sqrt(glm::dot(area, area) / longestTwo) : 0;
}

/// In flat shading, a triangle under about 10 degrees is a slash across a face. This is just over it.
constexpr double SliverSine = 0.178;

WorkMesh buildWorkMesh(std::span<const SimplifyInput> inputs, const SimplifyGoal& goal, Progress& progress);

} // namespace facetry
