#pragma once

#include "base/progress.h"
#include "scene/model/scene.h"
#include "scene/steps/step_kind.h"

namespace facetry {

/// Does the step to the meshes under some nodes, or with none to all, and records it. Returns warnings.
QStringList takeStep(Project& project, Step step, std::span<const Index> roots, Progress& progress);

/// The same for the meshes of just the marked nodes.
QStringList takeStepOnNodes(Project& project, Step step, const std::vector<bool>& nodes, Progress& progress);

/// The steps that flags ask for, in the order of the table. Throws a UsageError for a mistake.
std::vector<Step> stepsFromFlags(const FlagValues& flags);

/// Does the steps of `old` to a newer version of its file.
QStringList repeatSteps(Project& project, const Source& old, Progress& progress);

} // namespace facetry
