#pragma once

#include "geometry/mesh/geometry.h"

#include <functional>

namespace facetry {

/// Gives a normal for each entry of Mesh::triangles. It is asked about the mesh, and about each shape that a
/// morph target gives it.
using CornerNormals = std::function<std::vector<glm::vec3>(const Geometry&)>;

/// Which morph targets turn the new normals. In a file, one may move vertices and leave their normals alone.
enum class TurningTargets { AsInTheFile, All };

/// The mesh with other normals, and with tangents and morph targets that agree with them. Its vertices keep
/// their places, and are copied only where their corners now differ. With Faces::Triangles, a polygon whose
/// triangles then share no vertex is split into them. Corners whose `tags` differ share no vertex either.
DerivedMesh withNormals(const Geometry& geometry, const CornerNormals& normalsOf, Faces faces,
                        std::span<const float> tags = {}, TurningTargets turning = TurningTargets::AsInTheFile);

} // namespace facetry
