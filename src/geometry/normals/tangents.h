#pragma once

#include "geometry/normals/normals.h"

namespace facetry {

/// MikkTSpace's tangent at each entry of Mesh::triangles, with glTF's handedness in w. The mesh must have the UV set.
/// After Mikkelsen, "Simulation of Wrinkled Surfaces Revisited", 2008.
std::vector<glm::vec4> cornerTangents(const Geometry& geometry, const SplitNormals& normals, Index uvSet);

} // namespace facetry
