#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// A model for trying the tools that aim normals: "tree", "crate" or "head". Nothing for any other name.
std::optional<Scene> practiceShapeNamed(const QString& name);

} // namespace facetry
