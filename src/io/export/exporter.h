#pragma once

#include "base/progress.h"
#include "io/formats/format.h"
#include "scene/model/scene.h"

#include <QStringList>

namespace facetry {

struct ExportOptions {
    const Format* format = exportFormats().front(); ///< One that has a writer.
    ExportNormals normals = ExportNormals::Baked;
    std::optional<ExportWeights> weights; ///< By default a UV set, for a mesh that is painted or blended.
    BackFaces backFaces = BackFaces::Keep;
    LookBaking look;
    QStringList inputs; ///< Files that no side file may replace.

    static ExportOptions of(const ExportSettings& settings);

    const Capacity& holds() const { return format->writer->holds; }
    bool canHold(ExportWeights place) const;
    ExportWeights chosenWeights() const;
    bool isGltf() const { return holds().allOfGltf; }
    /// Whether the model must be turned to stand in the file as it does in the look.
    bool standsUp(const Look& shown) const { return format->yIsUp && shown.up != UpAxis::Y; }
};

/// By the extension. Null if there is no writer for it.
const Format* exportFormatOf(const QString& path);

/// Says in one line where the normals will come from.
QString normalsOrigin(const Project& project, const ExportOptions& options);
/// One sentence for each thing that the export will leave out.
QStringList exportLosses(const Project& project, const ExportOptions& options);

/// What the export keeps, but an engine may not show as meant.
QStringList exportCautions(const Project& project, const ExportOptions& options);

/// How many vertices an engine will get. Instances count each time they are placed. It takes as long as baking.
size_t exportedVertexCount(const Project& project, const ExportOptions& options, Progress& progress);

/// Writes the model and its side files, all or nothing, and returns that count. Throws an Error that names the file, or
/// a UsageError if the options do not suit the model.
size_t exportModel(const Project& project, const QString& path, const ExportOptions& options, Progress& progress);

} // namespace facetry
