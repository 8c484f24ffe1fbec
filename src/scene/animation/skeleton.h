#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// Whether it has nodes but no mesh, like a clip from Mixamo.
inline bool isSkeletonOnly(const Scene& scene) {
    return scene.meshes.empty() && !scene.nodes.empty();
}

/// For drawing only: such a scene with a mesh for each bone, or for each node if it has no skin.
Scene withBoneMeshes(Scene scene);

/// The placements that a picture of the scene shows, which for a skeleton are those bones.
std::vector<Placement> drawnPlacements(const Scene& scene);

} // namespace facetry
