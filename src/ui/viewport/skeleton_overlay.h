#pragma once

#include "editor/tools/screen.h"
#include "scene/model/scene.h"

class QPainter;

namespace facetry {

/// Draws a bone from each joint to its parent joint, over whatever is in front.
void paintSkeleton(QPainter& painter, const Scene& scene, const Screen& screen);

} // namespace facetry
