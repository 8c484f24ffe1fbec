#pragma once

#include "geometry/mesh/parts.h"

namespace facetry {

/// Cuts each face of some parts into one piece for each of its edges: what is nearer to that than to the others. The
/// first UV set then has the distance to the nearest edge in U, in `width`s, so that a ramp draws a line on every edge.
Mesh withEdgeBands(Mesh mesh, const glm::dmat4& world, double width, Faces faces, const PartTest& isBanded);

} // namespace facetry
