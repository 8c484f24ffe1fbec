#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// Turns each instance of EXT_mesh_gpu_instancing into a node.
void giveInstancesNodes(Scene& scene);

/// Copies a mesh for each place that needs a bake of its own: under baked light every one, and for a line of a fixed
/// width those of another scale. Throws an Error if that makes too many triangles.
void unshareMeshes(Scene& scene, const LookBaking& options);

} // namespace facetry
