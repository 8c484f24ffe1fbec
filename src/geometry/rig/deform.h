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

/// Which joints hold the vertices of a mesh, which must outlive it.
class Influences {
public:
    explicit Influences(const Mesh& mesh);

    /// Calls `visit(joint, weight)`. The weights are positive, and need not add up to 1.
    template <typename Visit> void forEachOn(size_t vertex, const Visit& visit) const {
        constexpr float MostJoints = 1 << 24;
        for (const auto& [joints, weights] : m_sets) {
            for (int at = 0; at < 4; ++at) {
                if (const float joint = joints[vertex][at];
                    weights[vertex][at] > 0 && joint >= 0 && joint < MostJoints) {
                    visit(static_cast<Index>(joint), weights[vertex][at]);
                }
            }
        }
    }

private:
    std::vector<std::pair<std::span<const glm::vec4>, std::span<const glm::vec4>>> m_sets;
};

/// Whether an attribute serves a skin or a morph target.
bool isRigging(const AttributeKey& key);

/// The mesh as it then stands, with the same vertices and faces, and no joints or morph targets.
Mesh deform(const Mesh& mesh, const Deformation& deformation);

/// For each vertex, the matrix by which a skin turns its normal.
std::vector<glm::mat3> skinTurns(const Mesh& mesh, std::span<const glm::dmat4> joints);

} // namespace facetry
