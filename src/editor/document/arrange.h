#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// Adds a shape on the ground to the right of what is there, sized to match it. Returns its node.
Index addBeside(Project& project, Scene shape);

} // namespace facetry
