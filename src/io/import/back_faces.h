#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// SketchUp writes the back of each face as another face, and the two flicker if both show from both sides.
/// This makes the materials of such faces single-sided.
void separateBackFaces(Scene& scene);

} // namespace facetry
