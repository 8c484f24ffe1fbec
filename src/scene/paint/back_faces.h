#pragma once

#include "scene/model/scene.h"

namespace facetry {

// Engines reverse the normal on the back of a double-sided face, which undoes aimed normals on leaves. A copy that is
// wound the other way, in a single-sided material, keeps them.

/// The materials whose faces get such copies, in order. It looks at every corner.
std::vector<Index> backFaceMaterials(const Scene& scene, BackFaces which);
/// The double-sided materials that have aimed normals on open sheets, where the backs are sure to show.
std::vector<Index> materialsWithReversedAims(const Scene& scene);

} // namespace facetry
