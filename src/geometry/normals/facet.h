#pragma once

#include "geometry/mesh/mesh.h"

namespace facetry {

/// Gives each face its own vertices, with the face's normal. Every other attribute stays.
DerivedMesh facet(const Mesh& mesh, Faces faces);

} // namespace facetry
