#pragma once

#include "scene/painter.h"
#include "scene/scene.h"

namespace facetry {

// These change the paint of whole meshes, and turn the look's paint on if that changes any.

void paintMeshes(Project& project, std::span<const Index> meshes, PaintTool tool);
/// What was soft becomes hard, and the other way round.
void invertPaint(Project& project, std::span<const Index> meshes);
/// Hard at edges sharper than the look's crease angle, and soft elsewhere.
void paintBySharpness(Project& project, std::span<const Index> meshes);

/// Adds the edges where the file's own normals are split.
void markSplitEdges(Project& project, std::span<const Index> meshes);
void markEdgesByAngle(Project& project, std::span<const Index> meshes, double degrees);
void clearSharpEdges(Project& project, std::span<const Index> meshes);

} // namespace facetry
