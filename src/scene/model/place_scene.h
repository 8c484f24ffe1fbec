#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// Turns all of a scene about the origin, with its rigs and clips. Only its roots change, except that one which a clip
/// moves gets a new parent.
void turnScene(Scene& scene, const glm::dquat& turn);

/// The turn that brings the look's up axis onto Y.
glm::dquat turnToYUp(const Look& look);

} // namespace facetry
