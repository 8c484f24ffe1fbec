#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// SketchUp writes the back of each face as another face, and the two flicker if both show from both sides.
/// This makes the materials of such faces single-sided.
void separateBackFaces(Scene& scene);

/// Makes an outline from a format that cannot say so single-sided and unlit again. Otherwise it would hide its model.
void restoreOutlines(Scene& scene);

} // namespace facetry
