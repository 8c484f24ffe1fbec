#pragma once

#include "geometry/charts.h"

namespace facetry {

/// A corner of a triangle that is left after simplifying.
struct ReducedCorner {
    Index point = 0;
    Index wedge = 0; ///< Gives its UVs. It lies at another point if the triangle's chart ends short of this one.
};

/// Makes a mesh of the triangles, with the old one's lines and points.
DerivedMesh buildReducedMesh(const Geometry& geometry, const Charts& charts, std::span<const ReducedCorner> corners);

} // namespace facetry
