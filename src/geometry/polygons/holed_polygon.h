#pragma once

#include "base/index.h"

#include <glm/glm.hpp>

#include <vector>

namespace facetry {

/// Triangulates a polygon whose first ring is its outline, and whose other rings are holes of either winding.
/// The triangles wind like the outline. Their corners are counted through all the rings. Rings may touch.
std::vector<Index> triangulateWithHoles(const std::vector<std::vector<glm::dvec3>>& rings);

} // namespace facetry
