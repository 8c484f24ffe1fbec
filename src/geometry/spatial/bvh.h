#pragma once

#include "base/progress.h"
#include "geometry/mesh/weld.h"

#include <functional>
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

/// Whether a triangle is there when seen from behind. Without this, all are.
using TwoSided = std::function<bool(Index triangle)>;

/// The nearest triangle, by testing them all.
std::optional<TriangleHit> castWithoutBvh(const Mesh& mesh, Ray ray, const TwoSided& twoSided = {});

/// Whether a triangle counts. Without this, all do.
using TriangleFilter = std::function<bool(Index triangle)>;

/// A place on a mesh, and how far it is from the position that was asked about.
struct SurfacePoint {
    Index triangle = 0;
    glm::dvec3 barycentrics{1, 0, 0};
    double distance = std::numeric_limits<double>::infinity();
};

/// The barycentrics of the place on a triangle that is nearest to a position.
glm::dvec3 nearestBarycentrics(const glm::dmat3& corners, const glm::dvec3& position);

/// A vertex attribute's value at a place.
template <typename T> T interpolate(const Mesh& mesh, std::span<const T> values, const SurfacePoint& place) {
    const auto vertex = mesh.triangle(place.triangle);
    const glm::vec3 weights = place.barycentrics;
    // This form is exact where the three agree.
    return values[vertex[0]] + (values[vertex[1]] - values[vertex[0]]) * weights.y +
           (values[vertex[2]] - values[vertex[0]]) * weights.z;
}

SurfacePoint nearestOnTriangle(const Mesh& mesh, Index triangle, const glm::dvec3& position);

/// A balanced tree of boxes over the triangles of a mesh. Queries take the mesh that it was built from.
class Bvh {
public:
    Bvh() = default;
    Bvh(const Mesh& mesh, const Points& points, const Progress& progress = Progress());

    /// A point of the mesh, listed in one of the leaves that have a triangle at it.
    struct Site {
        glm::vec3 position;
        Index point;
        Index leaf;
    };

    std::optional<TriangleHit> cast(const Mesh& mesh, Ray ray, const TwoSided& twoSided = {}) const;
    /// Whether a triangle hides the ray's start from an eye at its end.
    bool blocks(const Mesh& mesh, const Ray& ray, const TwoSided& twoSided = {}) const;
    /// The same for a ray that leaves one of the mesh's own points, whose own triangles do not count.
    bool blocks(const Mesh& mesh, const Ray& ray, const Site& from, const TwoSided& twoSided = {}) const;
    /// With `facing`, a triangle that faces the other way counts only if there is none nearly as close: a thin sheet
    /// has two sides in one place. The mesh must have triangles. The result may be further than the nearest
    /// by the share `slack`, which makes the time for a distant position independent of how fine the mesh is.
    SurfacePoint nearest(const Mesh& mesh, const glm::dvec3& position, const glm::dvec3& facing = {},
                         const TriangleFilter& counts = {}, double slack = 0) const;
    /// Runs of sites that hold at least the points in the box, each once.
    std::vector<std::span<const Site>> sitesIn(const Box& box) const;

    size_t byteSize() const {
        return std::span(m_boxes).size_bytes() + std::span(m_order).size_bytes() + std::span(m_sites).size_bytes() +
               std::span(m_firstSite).size_bytes();
    }

private:
    template <typename Enter, typename Visit> bool walk(size_t root, const Enter& enter, const Visit& visit) const;
    std::span<const Index> trianglesOf(size_t leaf) const;

    std::vector<FloatBox> m_boxes; ///< A heap: node n has children 2n and 2n + 1, and the second half are leaves.
    std::vector<Index> m_order;
    std::vector<Site> m_sites;
    std::vector<Index> m_firstSite; ///< By leaf.
};

} // namespace facetry
