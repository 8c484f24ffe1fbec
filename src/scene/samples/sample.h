#pragma once

#include "scene/tools/paint_spec.h"

namespace facetry {

/// A small low-poly island with trees, rocks and a lighthouse, in the blended mode.
Project makeSample();
/// What the window paints it with: facets, which then show in every mode and can be softened, and round tree crowns.
std::vector<PaintSpec> samplePaint();

} // namespace facetry
