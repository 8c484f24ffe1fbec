#pragma once

#include "geometry/rig/deform.h"

namespace facetry {

/// Tells where a skin and morph targets put a mesh, without moving its vertices.
class RigBounds {
public:
    RigBounds() = default;
    explicit RigBounds(const Mesh& mesh);

    /// A little too large.
    Box in(const Deformation& deformation) const;

private:
    std::map<Index, Box> m_ofJoint; ///< The vertices that each holds. Under NoIndex, those that none does.
    std::vector<Box> m_ofTarget;    ///< The offsets of each.
};

} // namespace facetry
