#pragma once

#include "geometry/geometry.h"

namespace facetry {

/// Positions for all points of `geometry`, with which the `triangles` of points lie closest to its surface.
/// Points that are left where they were would cut every curve on its inside. Those on an open border stay, so that
/// meshes that meet there still do.
std::vector<glm::vec3> refitPoints(const Geometry& geometry, std::span<const Index> triangles);

} // namespace facetry
