#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// The scene with its nodes, morph weights and materials as a clip has them, `seconds` from its start.
Scene pose(Scene scene, const Clip& clip, double seconds);

/// The scene as a still model: each mesh as it now stands, with no skins, morph targets or clips.
Scene frozen(Scene scene);

/// The placements that have triangles, with no morphs, and with the joints as they stood when the skins were bound.
std::vector<Placement> unposedPlacements(const Scene& scene);

// These take the result of Scene::worldTransforms().

/// The space that a node's mesh is drawn in. A skinned mesh ignores its node, and takes that of its first joint
/// instead: there, a rig that stands as it was bound deforms nothing.
glm::dmat4 frameOf(const Scene& scene, Index node, std::span<const glm::dmat4> world);

/// What takes a node's mesh to where it stands in `frame`.
Deformation deformationOf(const Scene& scene, Index node, std::span<const glm::dmat4> world, const glm::dmat4& frame);

} // namespace facetry
