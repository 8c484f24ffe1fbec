#pragma once

#include "geometry/mesh.h"

#include <optional>

namespace facetry {

/// The points `origin + t * direction` for t from `start` to `end`. The direction need not be unit length,
/// so that t means the same after a transform.
struct Ray {
    glm::dvec3 origin{0};
    glm::dvec3 direction{0, 0, -1};
    double start = 0;
    double end = std::numeric_limits<double>::infinity();

    glm::dvec3 at(double t) const { return origin + t * direction; }
    Ray transformed(const glm::dmat4& matrix) const {
        return {matrix * glm::dvec4(origin, 1), matrix * glm::dvec4(direction, 0), start, end};
    }
    bool meets(const Box& box) const;
};

struct TriangleHit {
    Index triangle = 0;
    double t = 0;
};

/// The nearest triangle from either side, by testing them all.
std::optional<TriangleHit> castWithoutTree(const Mesh& mesh, Ray ray);

/// A balanced tree of boxes over the triangles of a mesh. Queries take the mesh that it was built from.
class Bvh {
public:
    Bvh() = default;
    explicit Bvh(const Mesh& mesh);

    std::optional<TriangleHit> cast(const Mesh& mesh, Ray ray) const;
    bool blocks(const Mesh& mesh, const Ray& ray) const;
    /// Appends at least the triangles that touch the box.
    void collect(const Box& box, std::vector<Index>& triangles) const;

private:
    template <typename Enter, typename Visit> void walk(const Enter& enter, const Visit& visit) const;

    std::vector<FloatBox> m_boxes; ///< A heap: node n has children 2n and 2n + 1, and the second half are leaves.
    std::vector<Index> m_order;
};

} // namespace facetry
