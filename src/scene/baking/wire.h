#pragma once

#include "base/progress.h"
#include "scene/model/scene.h"

namespace facetry {

/// Replaces the materials that the look shows in neon by unlit ones with a ramp, and cuts their faces so that it lies
/// along each edge. The meshes have no paint left to keep. Throws a UsageError if nothing is in neon.
void addWires(Scene& scene, const Look& look, const LookBaking& options, Progress& progress);

} // namespace facetry
