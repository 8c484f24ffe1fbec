#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// Whether the diffuse map, if there is one, has one colour all over a triangle, as a palette has.
bool hasFlatMap(const Material& material, const Mesh& mesh, Index triangle);

/// Whether a mesh is coloured face by face, by vertex colours or a palette. It is quick, and looks at some faces only.
bool hasFaceColors(const Scene& scene, const SceneMesh& entry);

} // namespace facetry
