#pragma once

#include "base/progress.h"
#include "scene/baking/color_route.h"

namespace facetry {

/// For each mesh, where it is first placed. One that has no place stands at the origin.
std::vector<Placement> firstPlacements(const Scene& scene);

/// Writes the painted colours of `source`, and its light if that is asked for, into the vertex colours, maps and
/// materials of `out`. That has the same materials, meshes and triangles, in the same order, whatever their vertices.
/// Returns whether anything changed.
bool bakeColors(Scene& out, const Project& source, const LookBaking& options, Progress& progress);

/// Gives a material new values for its faces. Lines and points that had it get a copy of the old one.
void changeFaceMaterial(Scene& scene, Index material, Material changed);

/// Whether a material that keeps its lighting reads its UVs for more than its diffuse map.
bool needsOldUvs(const Scene& scene, const Material& material);

} // namespace facetry
