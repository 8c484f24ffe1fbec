#pragma once

#include "geometry/mesh/geometry.h"

namespace facetry {

/// For each vertex, the matrix that takes a normal of the mesh at `rest` to one of its shapes. A morph turns it as it
/// turns the soft normal, and a skin as it turns any normal. Empty if the two are the same.
std::vector<glm::mat3> normalTurns(const Geometry& rest, const Geometry& shape);

} // namespace facetry
