#pragma once

#include "base/progress.h"
#include "scene/model/scene.h"
#include "scene/paint/paint_transfer.h"

namespace facetry {

struct CarriedPaint {
    TransferCounts corners;
    QStringList lost; ///< Painted meshes that have no counterpart.

    /// How much was approximated or lost. Empty if nothing was.
    QStringList warnings() const;
};

/// Gives each mesh the paint of its counterpart in another version of the model: the node with the same id, or else
/// the surface that it lies on. Paint that finds no mesh is kept in the source. Call identifyNodes() first.
CarriedPaint carryPaint(Project& project, const Project& old, Progress& progress);

/// The same from any document of the model. The project's ids stay as they are.
CarriedPaint borrowPaint(Project& project, Project painted, const QString& paintedFileName, Progress& progress);

} // namespace facetry
