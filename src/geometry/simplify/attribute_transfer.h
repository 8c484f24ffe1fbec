#pragma once

#include "geometry/simplify/simplify.h"

namespace facetry {

/// A mesh of the reduced triangles, in their order, with the source's lines, points and attributes. A point takes its
/// skin and morphs from the nearest place on the source. A triangle takes its UVs and colours from one chart, and its
/// normals from its own side of a hard edge, or from itself where the source was flat.
Mesh withSourceAttributes(const SourceSurface& source, const ReducedSurface& reduced);

/// The place on the source that a place on one of the reduced triangles stands for.
SurfacePoint sourcePlaceOf(const SourceSurface& source, const ReducedSurface& reduced, Index triangle,
                           const glm::dvec3& barycentrics);

} // namespace facetry
