#pragma once

#include "scene/lowpoly/simplified_mesh.h"

namespace facetry {

/// Gives the simplified meshes new UVs, and draws every map of their materials again from the source. With no `side`,
/// it does so only for the materials whose old UVs no longer keep the picture, at about the source's density of texels.
/// Returns what it has to tell the user.
QStringList rebakeMaps(Scene& scene, std::span<const SimplifiedMesh> meshes, std::optional<int> side,
                       Progress& progress);

} // namespace facetry
