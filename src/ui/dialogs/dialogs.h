#pragma once

#include "io/shape_spec.h"
#include "ui/workbench.h"

namespace facetry {

// Each opens a dialog that deletes itself.

void showShapeDialog(const Workbench& bench, ShapeKind kind);
void showSimplifyDialog(const Workbench& bench, const std::vector<Index>& meshes);
void showExportDialog(const Workbench& bench);
void showImageDialog(const Workbench& bench);
void showShortcutsDialog(const Workbench& bench);

} // namespace facetry
