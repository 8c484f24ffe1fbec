#pragma once

#include "geometry/spatial/bvh.h"

namespace facetry {

// The values that a new vertex takes from a place on a mesh.

/// Not for joints or their weights. `values` are all those of the attribute.
void interpolateAttribute(const Mesh& mesh, const AttributeKey& key, std::span<const float> values,
                          const SurfacePoint& place, std::span<float> result);

Index influenceSets(const Mesh& mesh);
/// The strongest joints, as many as there is room for, with weights that sum to 1.
std::vector<std::pair<float, float>> influencesAt(const Mesh& mesh, const SurfacePoint& place);

/// Adds a vertex at each place. Returns the index of the first.
Index appendVertices(Mesh& mesh, std::span<const SurfacePoint> places);

} // namespace facetry
