#pragma once

#include "io/export/exporter.h"
#include "io/import/shape_spec.h"
#include "ui/workbench.h"

namespace facetry {

// Each opens a dialog that deletes itself.

void showShapeDialog(const Workbench& bench, ShapeKind kind);

/// `look` is the one that the dialog showed, with its camera.
using ExportHandler = std::function<void(const QString& path, const ExportSettings& settings, const Look& look)>;
void showExportDialog(const Workbench& bench, const ExportHandler& chosen);
void showImageDialog(const Workbench& bench);
void showAnimationDialog(const Workbench& bench);
void showShortcutsDialog(const Workbench& bench);

} // namespace facetry
