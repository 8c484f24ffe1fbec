#pragma once

#include "base/progress.h"
#include "scene/model/scene.h"

namespace facetry {

/// Whether the faces of a material get an outline. A hull would show through one that has holes or is see-through.
bool takesOutline(const Material& material);

/// Gives each mesh an inverted hull, in place of any that it had. The meshes have no paint left to keep.
void addOutlines(Scene& scene, double width, const glm::vec3& color, Progress& progress);

} // namespace facetry
