#pragma once

#include "geometry/simplify/collapse.h"

namespace facetry {

/// Flips edges and moves points of `reduced`, so that it lies closest to `source`, which it was collapsed from, in
/// distance and in angle. Borders keep their lines, no face turns over, and slivers are worked out where that costs
/// little. Edges are drawn onto the borders between `faceColors`, if there are any.
void fitToSource(WorkMesh& reduced, const WorkMesh& source, const Collapsed& collapsed,
                 std::span<const glm::vec4> faceColors, Progress& progress);

} // namespace facetry
