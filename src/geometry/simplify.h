#pragma once

#include "geometry/geometry.h"

namespace facetry {

enum class Seams { Keep, Ignore };

/// A mesh of at most `maxTriangles` triangles with the same look, as far as that is possible, and no polygons. Each
/// vertex is one of the old ones. A triangle takes its material and UVs from one chart of the old surface, and its
/// normals from its own side of a hard edge, or from itself where the old faces were flat.
DerivedMesh simplify(const Geometry& geometry, size_t maxTriangles, Seams seams = Seams::Keep);

/// A rough likeness of about `triangles` triangles, made quickly, to draw while the camera moves.
DerivedMesh roughLikeness(const Mesh& mesh, size_t triangles, size_t fewestToAPart = 32);

} // namespace facetry
