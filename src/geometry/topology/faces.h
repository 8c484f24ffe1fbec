#pragma once

#include "geometry/mesh/geometry.h"

#include <functional>

namespace facetry {

// Finds faces as an artist sees them. Results are triangles.

/// The triangle's polygon. Two triangles that form a quad count as one.
std::vector<Index> faceAt(const Geometry& geometry, Index triangle);

/// The edges round some triangles.
Edges outlineOf(const Geometry& geometry, std::span<const Index> triangles);

/// All that shares points with the triangle, however far round.
std::vector<Index> pieceAt(const Geometry& geometry, Index triangle);

/// What can be reached from the triangle's face without crossing a `sharp` edge or one of more than `degrees`.
std::vector<Index> regionAt(const Geometry& geometry, Index triangle, double degrees, const Edges& sharp);

/// The angle between the normals of two triangles, in degrees. It is zero if either has no area.
double bendBetween(const Mesh& mesh, Index triangle, Index other);

} // namespace facetry
