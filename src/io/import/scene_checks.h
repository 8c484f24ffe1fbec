#pragma once

#include "base/errors.h"
#include "scene/model/scene.h"

namespace facetry {

/// Throws an Error if the scene is past a limit, or refers to something that it does not have.
void checkScene(const Scene& scene);

void checkNodeLimits(size_t nodes, size_t depth);
/// The error for a node that refers to something that is not there.
Error brokenNode(const QString& name);

} // namespace facetry
