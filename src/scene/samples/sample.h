#pragma once

#include "scene/scene.h"

namespace facetry {

/// A small low-poly island with trees, rocks and a lighthouse, in the blended mode.
Project makeSample();

} // namespace facetry
