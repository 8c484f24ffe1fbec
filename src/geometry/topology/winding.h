#pragma once

#include "geometry/mesh/geometry.h"

namespace facetry {

/// For each triangle, whether it is wound the wrong way: inwards on a closed surface, or against most of an open one.
std::vector<bool> reversedTriangles(const Geometry& geometry);

} // namespace facetry
