#pragma once

#include "geometry/mesh/geometry.h"
#include "geometry/normals/normals.h"

namespace facetry {

// Finds edges as an artist sees them: never one inside a polygon.

/// The edge of the triangle's face that is nearest to a position. Nothing for a face that is a point.
std::optional<Edge> edgeNear(const Geometry& geometry, Index triangle, const glm::dvec3& position);

/// The edges that go on from this one in both directions: straight through quads, or along a rim or a crease.
Edges loopThrough(const Geometry& geometry, const Edge& edge);

/// Those that end at a point.
Edges edgesAt(const Geometry& geometry, Index point);

Edges edgesSharperThan(const Geometry& geometry, double degrees);

/// Whether the faces on its two sides have different normals at one of its ends.
bool isSplit(const Geometry& geometry, const SplitNormals& normals, const Edge& edge);
Edges splitEdges(const Geometry& geometry, const SplitNormals& normals);

double distanceToEdge(const Geometry& geometry, const Edge& edge, const glm::dvec3& position);

} // namespace facetry
