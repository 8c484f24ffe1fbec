#pragma once

#include "base/index.h"

#include <array>
#include <glm/glm.hpp>
#include <span>
#include <vector>

namespace facetry {

/// A triangle to be laid flat. Those that share two points can share a chart.
struct AtlasTriangle {
    std::array<Index, 3> points;
    glm::dmat3 corners;
};

/// Triangles that hang together, projected onto a plane on which none covers another.
struct PlanarChart {
    std::vector<Index> triangles;
    glm::dmat3x2 projection; ///< It keeps lengths that lie in the plane, and turns the chart to need a small box.
};

/// Grows each chart over the faces that look about its way.
std::vector<PlanarChart> growPlanarCharts(std::span<const AtlasTriangle> triangles);

} // namespace facetry
