#pragma once

#include "editor/screen.h"
#include "scene/scene.h"

class QPainter;

namespace facetry {

/// Draws a bone from each joint to its parent joint, over whatever is in front.
void paintSkeleton(QPainter& painter, const Scene& scene, const Screen& screen);

} // namespace facetry
