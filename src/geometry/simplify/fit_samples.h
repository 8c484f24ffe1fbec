#pragma once

#include "geometry/simplify/collapse.h"

namespace facetry {

/// A place on the source, and the triangle of the reduced mesh that stands for it.
struct FitSample {
    glm::dvec3 position{0};
    glm::dvec3 normal{0};
    Features features{};
    double weight = 0; ///< The area that it stands for, times how much that matters.
    Index triangle = 0;
    std::array<Index, 2> colors{}; ///< Its face colour, and that of its mirror image.
};

/// About `perTriangle` samples for each triangle of `reduced`, however large it is. `source` is the same mesh before
/// it was collapsed. A sample starts on a triangle near its own.
std::vector<FitSample> sampleSource(const WorkMesh& source, const WorkMesh& reduced, const Collapsed& collapsed,
                                    double perTriangle);

} // namespace facetry
