#pragma once

#include "scene/progress.h"
#include "scene/scene.h"

namespace facetry {

/// Does the step to the meshes under some nodes, or with none to all, and records it. Returns warnings.
QStringList takeStep(Project& project, Step step, std::span<const Index> roots, Progress& progress);

/// Does the steps of `old` to a newer version of its file.
QStringList repeatSteps(Project& project, const Source& old, Progress& progress);

} // namespace facetry
