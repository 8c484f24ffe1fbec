#pragma once

#include "scene/scene.h"

namespace facetry {

/// A simplified mesh with flat faces, each of one colour: the mean of the diffuse map and vertex colours on the part
/// of the `original` that it stands for.
SceneMesh withFaceColors(const Scene& scene, const SceneMesh& original, const SceneMesh& simplified);

/// Takes the diffuse maps off the meshes' materials. One that other meshes use too is copied first.
void removeDiffuseMaps(Scene& scene, std::span<const Index> meshes);

} // namespace facetry
