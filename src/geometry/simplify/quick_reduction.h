#pragma once

#include "geometry/mesh/mesh.h"

namespace facetry {

// Reductions by meshoptimizer, which are fast and know only positions.

/// At most `maxTriangles`, unless the topology forbids it. Vertices at one position are the sides of a seam, which
/// stays whole.
std::vector<Index> collapseQuickly(std::span<const Index> triangles, std::span<const glm::vec3> positions,
                                   size_t maxTriangles, bool lockBorder = false);

/// A rough likeness of about `triangles` triangles, to draw while the camera moves.
DerivedMesh roughLikeness(const Mesh& mesh, size_t triangles, size_t fewestToAPart = 32);

} // namespace facetry
