#pragma once

#include "scene/paint/paint.h"

namespace facetry {

/// How the corners of the meshes that got paint found it.
struct TransferCounts {
    size_t exact = 0;
    size_t approximate = 0;
};

/// Paint for a mesh with the same triangles in the same order, whatever its vertices.
Paint paintByCorners(const Geometry& from, const Paint& paint, const Geometry& to);

/// Paint for any other version of the mesh. A corner takes that of the corner at its position, or else of the
/// nearest surface. `toOld` takes the new mesh's space to the old one's.
Paint paintByPosition(const Geometry& from, const Paint& paint, const Geometry& to, const glm::dmat4& toOld,
                      TransferCounts& counts);

} // namespace facetry
