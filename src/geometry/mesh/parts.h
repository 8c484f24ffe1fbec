#pragma once

#include "geometry/mesh/mesh.h"

#include <functional>

namespace facetry {

using PartTest = std::function<bool(const Part&)>;

/// Adds a part. With no triangles, it does nothing.
void appendTriangles(Mesh& mesh, std::span<const Index> triangles, Index slot);

/// Takes parts of triangles out, with the vertices that only they used.
void removeTriangleParts(Mesh& mesh, const PartTest& isRemoved);

} // namespace facetry
