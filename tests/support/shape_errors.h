#pragma once

#include "scene/model/scene.h"

namespace facetry::test {

/// All that a scene shows, as one mesh of loose triangles in the world.
Mesh flattened(const Scene& scene);

/// Between two surfaces, both ways, at the nearest points to samples spread by area.
struct ShapeErrors {
    double distance = 0; ///< The mean, in thousandths of the first one's diagonal.
    double angle = 0;    ///< The mean, in degrees.
    double farthest = 0;
};
ShapeErrors shapeErrors(const Mesh& source, const Mesh& result);

/// The share of triangles with an angle under 10 degrees.
double sliverShare(const Mesh& mesh);
/// The share of corners with a twin across the middle in X.
double mirroredShare(const Mesh& mesh);

} // namespace facetry::test
