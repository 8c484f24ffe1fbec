#pragma once

#include "io/export/exporter.h"
#include "io/import/shape_spec.h"
#include "ui/workbench.h"

namespace facetry {

constexpr auto ExportFormatSetting = "files/exportFormat"; ///< Its place among exportFormats().
constexpr auto ExportFolderSetting = "files/exportFolder";

// Each opens a dialog that deletes itself.

void showShapeDialog(const Workbench& bench, ShapeKind kind);

/// `look` is the one that the dialog showed, with its camera.
using ExportHandler = std::function<void(const QString& path, const ExportSettings& settings, const Look& look)>;
/// `lastPath` is where this document was last exported to, if it was.
void showExportDialog(const Workbench& bench, const QString& lastPath, const ExportHandler& chosen);
/// Does to each file what was done to the whole of the open model, and exports it.
void showBatchDialog(const Workbench& bench, const QStringList& paths);
void showCommandSearch(const Workbench& bench);
void showSystemInformation(QWidget& window);
void showManual(QWidget& window);
void showImageDialog(const Workbench& bench);
void showAnimationDialog(const Workbench& bench);
void showShortcutsDialog(const Workbench& bench);

} // namespace facetry
