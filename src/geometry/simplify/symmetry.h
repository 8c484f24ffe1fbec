#pragma once

#include "geometry/simplify/work_mesh.h"

namespace facetry {

/// Looks for a plane about which the mesh's components are their own or each other's mirror image, whatever their
/// triangulation. If there is one, it becomes x = 0, and of those components only the half on its positive side is
/// kept. Its triangles then stand for both sides. Returns whether there was one.
bool keepOneHalf(WorkMesh& work, Symmetry symmetry);

} // namespace facetry
