#pragma once

#include "editor/tools/brush_settings.h"

namespace facetry {

// These change the paint of whole meshes.

void paintMeshes(Project& project, std::span<const Index> meshes, const Tool& tool);
/// With the brush's tool, values and strength: all under the `selected` nodes, as it stands in `shown`.
void paintShown(Project& project, const Project& shown, std::span<const Index> selected, const BrushSettings& brush,
                Progress& progress);
/// What was soft becomes hard, and the other way round.
void invertPaint(Project& project, std::span<const Index> meshes);
/// Hard at edges sharper than the look's crease angle, and soft elsewhere.
void paintBySharpness(Project& project, std::span<const Index> meshes);

/// Adds the edges where the file's own normals are split.
void markSplitEdges(Project& project, std::span<const Index> meshes);
void markEdgesByAngle(Project& project, std::span<const Index> meshes, double degrees);
void clearSharpEdges(Project& project, std::span<const Index> meshes);

} // namespace facetry
