#pragma once

#include "geometry/math/transform.h"
#include "geometry/mesh/geometry.h"

namespace facetry {

/// Triangles of a mesh, somewhere in the world.
struct PlacedFaces {
    const Geometry* geometry;
    glm::dmat4 world{1};
    TriangleFilter counts;

    bool has(Index triangle) const { return !counts || counts(triangle); }
    /// In the order that faces the front, in a mirrored place too.
    glm::dmat3 cornersOf(Index triangle, bool mirrored) const {
        const auto at = [&](size_t corner) {
            return transformPoint(world, geometry->mesh().positions[geometry->mesh().triangle(triangle)[corner]]);
        };
        return {at(0), at(mirrored ? 2 : 1), at(mirrored ? 1 : 2)};
    }
};

} // namespace facetry
