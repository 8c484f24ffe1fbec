#pragma once

#include "geometry/mesh/mesh.h"

#include <functional>

namespace facetry {

struct Influence {
    Index vertex;
    Index joint;
    float weight;
};

/// Gives the mesh its joints and weights: the strongest first, and summing to 1. A vertex that has none goes
/// wholly to `restJoint()`, which is only called then.
void setInfluences(Mesh& mesh, std::span<const Influence> influences, const std::function<Index()>& restJoint);

} // namespace facetry
