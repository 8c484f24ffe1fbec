#pragma once

#include "geometry/mesh/mesh.h"

namespace facetry {

/// A point of a polygon as it is seen from the front. Dropping the normal's largest axis is exact, so collinear corners
/// stay collinear.
glm::dvec2 flattened(const glm::dvec3& point, const glm::dvec3& normal);

/// Twice the triangle's area, and positive if it runs anticlockwise.
inline double turnOf(const glm::dvec2& a, const glm::dvec2& b, const glm::dvec2& c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// Appends the n - 2 triangles of a polygon with n corners. A convex one is fanned from its first corner.
/// A concave one is cut so that it keeps its outline; one that crosses itself is cut as well as it can be.
void triangulate(std::span<const glm::vec3> positions, std::span<const Index> corners, std::vector<Index>& triangles);

} // namespace facetry
