#pragma once

#include "geometry/mesh/mesh.h"

namespace facetry {

/// The normal's largest axis. Dropping it flattens a polygon exactly, so collinear corners stay collinear.
int flatAxisOf(const glm::dvec3& normal);

/// Appends the n - 2 triangles of a polygon with n corners. A convex one is fanned from its first corner.
/// A concave one is cut so that it keeps its outline; one that crosses itself is cut as well as it can be.
void triangulate(std::span<const glm::vec3> positions, std::span<const Index> corners, std::vector<Index>& triangles);

} // namespace facetry
