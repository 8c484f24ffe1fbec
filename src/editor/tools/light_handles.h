#pragma once

#include "editor/tools/screen.h"
#include "scene/look/light.h"

namespace facetry {

/// Where a light's handle is on screen; nothing for a point light behind the camera. A directional light's
/// handle is in the middle when it shines from the camera, and on a wide oval when it shines at it, so that
/// one drag reaches every direction.
std::optional<QPointF> lightHandle(const Screen& screen, const Light& light);

/// The light with its handle at a place. A point light keeps its depth.
Light withHandleAt(const Screen& screen, const Light& light, const QPointF& place);

/// The light, shining as it does now, but fixed to the camera or to the world.
Light followingCamera(const Camera& camera, const Light& light, bool follow);

/// The light with a position in view, from which it shines at the camera's target as its direction says.
Light placedAlongItsDirection(const Camera& camera, const Light& light);

/// A light to add: it shines from the upper right of the camera.
Light newLight(const Camera& camera);

} // namespace facetry
