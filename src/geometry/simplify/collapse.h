#pragma once

#include "geometry/simplify/color_borders.h"
#include "geometry/simplify/quadric.h"

namespace facetry {

struct Collapsed {
    std::vector<Index> survivorOf;  ///< By vertex: the one that it went into, or itself.
    std::vector<Quadric> lines;     ///< By vertex: the distance from the borders that it stands for.
    std::vector<double> importance; ///< By triangle of the mesh as it was.
    double error = 0;               ///< The greatest cost that was paid.
    size_t removedPieces = 0;
    bool changedTopology = false;
};

/// Collapses the cheapest edges until the mesh stands for at most `triangles`. Those that go are left dead in place.
Collapsed collapseEdges(WorkMesh& work, std::span<const Border> borders, size_t triangles, Progress& progress);

} // namespace facetry
