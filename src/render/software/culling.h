#pragma once

#include "geometry/mesh/mesh.h"

#include <optional>

namespace facetry {

/// The share of the view that a box may cover, or nothing if it is wholly outside.
std::optional<float> shareOfView(const Box& bounds, const glm::mat4& toClip);

/// Where the pixels of a framebuffer are sampled.
struct SampleGrid {
    glm::vec2 size{0};
    std::vector<glm::vec2> samples; ///< Within a pixel, from 0 to 1.
};

/// Which triangles are drawn, by the way that they turn on screen.
enum class Winding { Either, CounterClockwise, Clockwise };

/// The corners of those triangles in a part that may cover a sample. Most of a dense mesh falls between the pixels,
/// and a software renderer takes longer to find that out.
std::vector<Index> coveringCorners(const Mesh& mesh, const Part& part, const glm::mat4& toClip, const SampleGrid& grid,
                                   Winding winding);

} // namespace facetry
