#pragma once

#include "io/formats/fbx/fbx_hierarchy.h"

namespace facetry {

/// Offers the file's lights, and gives each of its cameras a node as glTF has them.
void addLightsAndCameras(Scene& scene, const FbxHierarchy& hierarchy);

/// The names of what the file holds, but Facetry does not evaluate.
QStringList unevaluatedParts(const FbxObjects& objects);

} // namespace facetry
