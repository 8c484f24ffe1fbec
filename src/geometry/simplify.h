#pragma once

#include "geometry/geometry.h"

namespace facetry {

/// A mesh of at most `maxTriangles` triangles with the same shape, as far as that is possible. Seams and
/// material borders stay where the budget allows. The result has no normals and no polygons.
DerivedMesh simplify(const Geometry& geometry, size_t maxTriangles);

/// A rough likeness of about `triangles` triangles, made quickly, to draw while the camera moves.
DerivedMesh roughLikeness(const Mesh& mesh, size_t triangles);

} // namespace facetry
