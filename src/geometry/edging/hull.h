#pragma once

#include "geometry/mesh/geometry.h"
#include "geometry/mesh/parts.h"

namespace facetry {

/// The mesh with one more part: its `covered` faces, inside out, and `width` further out in the world. The hull has one
/// vertex where they have several for normals or UVs, so it stays closed, and it has their joints and morph targets.
Mesh withInvertedHull(const Geometry& geometry, const glm::dmat4& world, double width, const PartTest& covered,
                      Index slot);

} // namespace facetry
