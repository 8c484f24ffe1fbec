#pragma once

#include "base/progress.h"
#include "geometry/mesh/placed_faces.h"
#include "geometry/spatial/grid.h"

namespace facetry {

/// A shape after a Gaussian blur, for its outward normals. A piece that holds a volume counts as that solid. Loose
/// cards count as the cloud that they form, with its hollows filled.
class Envelope {
public:
    /// The deviation is at most half the shape's diagonal, and at least what a grid of two million cells resolves.
    Envelope(std::span<const PlacedFaces> faces, double deviation, Progress& progress);

    /// Not of unit length. Zero where there is no direction.
    glm::dvec3 outward(const glm::dvec3& position) const;

private:
    Box m_bounds;
    std::optional<Grid<glm::vec3>> m_slope; ///< How much the blurred shape falls from one cell to the next.
};

} // namespace facetry
