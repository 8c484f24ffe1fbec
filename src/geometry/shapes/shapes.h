#pragma once

#include "geometry/mesh/mesh.h"

#include <functional>

namespace facetry {

/// Two units wide, facing +Z.
Mesh makeQuad();
/// Two units wide, of six quads.
Mesh makeCube();
/// Radius 1, with `density` rings of 2 * `density` slices: triangles at the poles and quads between.
Mesh makeSphere(Index density);

/// The height at a place given as fractions 0..1 of the width (X) and depth (Z).
using HeightField = std::function<float(glm::vec2)>;

/// Two units wide on XZ, with `size` by `size` points and two triangles to a cell.
Mesh makeTerrain(Index size, const HeightField& height);
/// Rolling noise between about -1 and 1.
HeightField fractalNoise(unsigned seed, int octaves);

} // namespace facetry
