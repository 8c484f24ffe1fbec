#pragma once

#include "geometry/mesh/geometry.h"

namespace facetry {

/// Per point: 1 where an edge is `creaseDegrees` sharp or more, falling to 0 where the sharpest is half that.
std::vector<float> weightsFromSharpness(const Geometry& geometry, float creaseDegrees);

/// Per point, the mean of a value that is given per vertex, clamped to 0..1.
std::vector<float> weightsFromVertices(const Points& points, std::span<const float> values);

} // namespace facetry
