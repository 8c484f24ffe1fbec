#pragma once

#include "scene/lowpoly/simplify_settings.h"

namespace facetry {

/// Reduces the placed meshes to at most `settings.triangles` together, with instances counted each time they are
/// placed. Returns what it has to tell the user, such as that parts were too small to keep, or maps were rebaked.
/// Throws an Error if no triangle would be left.
QStringList simplifyMeshes(Scene& scene, std::span<const Index> meshes, const SimplifySettings& settings,
                           Progress& progress);

/// Hardens all that is not painted soft.
void makeFaceted(SceneMesh& entry);

} // namespace facetry
