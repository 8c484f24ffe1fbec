#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// Finds the nodes that reading an FBX file put above a model to take the parent's scale away, and turns their
/// children and the clips into what FBX says with an inherit type. Returns which nodes are not to be written.
std::vector<bool> foldUnscalers(Scene& scene);

} // namespace facetry
