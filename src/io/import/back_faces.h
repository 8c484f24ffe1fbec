#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// SketchUp writes the back of each face as another face, and the two flicker if both show from both sides.
/// This makes the materials of such faces single-sided.
void separateBackFaces(Scene& scene);
/// A quick test for that: whether the first face of any part lies back to back with another face of the part, as in
/// an export with copied back faces.
bool seemsToHaveBackFaces(const Scene& scene);

/// Makes an outline from a format that cannot say so single-sided and unlit again. Otherwise it would hide its model.
void restoreOutlines(Scene& scene);

} // namespace facetry
