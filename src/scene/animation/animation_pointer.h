#pragma once

#include "scene/model/scene.h"

namespace facetry {

// KHR_animation_pointer: a channel that names any value of the file by its JSON path.

/// Empty for a channel of another kind.
QString pointerOf(const Channel& channel);

/// Sets that value as the curve has it. False if it is not one that is shown.
bool animatePointer(Scene& scene, const QString& pointer, const Curve& curve, double seconds);

/// Sets a part of the node's transform, or its morph weights.
void animateNode(Node& node, Animated property, const std::vector<double>& value);

} // namespace facetry
