#pragma once

#include "base/progress.h"
#include "scene/lowpoly/simplify_settings.h"
#include "scene/model/scene.h"
#include "scene/steps/step_kind.h"

namespace facetry {

// Each takes the meshes under some nodes, or with none all.

/// What they were last simplified with, if they were.
std::optional<SimplifySettings> lastSimplifySettings(const Project& project, std::span<const Index> roots);

/// Whether one was simplified, and its original is not at hand, as in a document that was opened again.
bool lacksOriginals(const Project& project, std::span<const Index> roots);

/// Takes the originals that are missing from the same project after a reload, and nothing else.
void adoptOriginals(Scene& scene, const Scene& reloaded);

/// Lets every simplifyFromOriginals() of this scene share what it works out. Returns the triangles that it starts from.
size_t prepareOriginals(Scene& scene, std::span<const Index> roots);

/// Simplifies in place of the last Simplify, if there was one. The steps and the paint that came after it stay.
QStringList simplifyFromOriginals(Project& project, std::span<const Index> roots, const SimplifySettings& settings,
                                  Progress& progress);

} // namespace facetry
