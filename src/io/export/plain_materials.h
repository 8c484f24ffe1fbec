#pragma once

#include "io/formats/format.h"

namespace facetry {

/// Restates the materials in what a format other than glTF holds, so that they look the same there: tints, cut-offs
/// and unused alpha are worked into the maps.
void makePlainMaterials(Scene& scene, const Capacity& holds);

} // namespace facetry
