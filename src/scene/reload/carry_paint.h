#pragma once

#include "scene/paint_transfer.h"
#include "scene/progress.h"
#include "scene/scene.h"

namespace facetry {

struct CarriedPaint {
    TransferCounts corners;
    QStringList lost; ///< Painted meshes that have no counterpart.

    /// How much was approximated or lost. Empty if nothing was.
    QStringList warnings() const;
};

/// Gives each mesh the paint of its counterpart in another version of the model: the one at the same node path,
/// or else with the same name, or else in the same place.
CarriedPaint carryPaint(Scene& scene, const Scene& old, Progress& progress);

} // namespace facetry
