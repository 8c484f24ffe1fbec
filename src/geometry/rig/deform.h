#pragma once

#include "geometry/mesh/mesh.h"

namespace facetry {

/// What morph targets and a skin do to a mesh.
struct Deformation {
    std::vector<float> morphWeights;
    std::vector<glm::dmat4> joints; ///< Each takes the mesh's space to where that joint holds it.

    /// Whether the two put a mesh with these bounds in the same place, to within rounding.
    bool equals(const Deformation& other, const Box& bounds) const;
};

/// Whether an attribute serves a skin or a morph target.
bool isRigging(const AttributeKey& key);

/// The mesh as it then stands, with the same vertices and faces, and no joints or morph targets.
Mesh deform(const Mesh& mesh, const Deformation& deformation);

/// For each vertex, the matrix by which a skin turns its normal.
std::vector<glm::mat3> skinTurns(const Mesh& mesh, std::span<const glm::dmat4> joints);

} // namespace facetry
