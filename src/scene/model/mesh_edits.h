#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// The meshes that some nodes and those under them place. With no nodes, all that are placed.
std::vector<Index> meshesUnder(const Scene& scene, std::span<const Index> roots = {});

void removeEmptyMeshes(Scene& scene);

} // namespace facetry
