#pragma once

#include "geometry/mesh/mesh.h"

#include <functional>

namespace facetry {

/// The mesh with each face of some parts a second time, wound the other way. The copies have vertices of their own,
/// with the same values: Blender drops a face that has the vertices of another.
Mesh withReversedCopies(const Mesh& mesh, const std::function<bool(const Part&)>& isCopied);

} // namespace facetry
