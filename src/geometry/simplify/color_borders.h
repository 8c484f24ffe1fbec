#pragma once

#include "geometry/simplify/work_mesh.h"
#include "geometry/topology/edge.h"

namespace facetry {

/// An edge that should keep its line. A weight of 1 makes moving it as bad as moving a strip of facets.
struct Border {
    Edge edge;
    double weight;
};

/// Gives each triangle its chart or its colour, after cutting the mesh along the borders between the goal's face
/// colours. Returns the edges where the surface ends, creases, or changes its material, colour or UVs.
std::vector<Border> findBorders(WorkMesh& work, const SimplifyGoal& goal, Progress& progress);

} // namespace facetry
