#pragma once

#include "geometry/mesh/mesh.h"

#include <optional>

namespace facetry {

/// How a glTF primitive's indices make up its elements. The values are those of its `mode`.
enum class Topology { Points, Lines, LineLoop, LineStrip, Triangles, TriangleStrip, TriangleFan };

Primitive primitiveOf(Topology topology);
/// The one that lists each element apart.
Topology plainTopology(Primitive primitive);

/// Lists each point, line or triangle apart. Indices that make no whole one are dropped.
std::vector<Index> separateElements(std::vector<Index> indices, Topology topology);
/// The other way, if the elements still form one strip, loop or fan.
std::optional<std::vector<Index>> joinElements(std::span<const Index> elements, Topology topology);

} // namespace facetry
