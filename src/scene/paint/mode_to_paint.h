#pragma once

#include "base/progress.h"
#include "scene/model/scene.h"

namespace facetry {

/// Whether the mode shades with normals that paint could give the model for good.
bool canBecomePaint(Mode mode);

/// Paints the meshes under some nodes, or with none all, so that every mode shades them as the look's mode does now.
/// Materials with a mode of their own are left alone. A mesh with bent polygons is triangulated if the mode
/// shows their triangles.
void turnModeIntoPaint(Project& project, std::span<const Index> roots, Progress& progress);

} // namespace facetry
