#pragma once

#include "scene/progress.h"
#include "scene/scene.h"

#include <QStringList>

namespace facetry {

enum class ExportFormat { Glb, Gltf, Obj, Ply, Fbx, Dae, Stl };
enum class ExportNormals { Baked, Original };
enum class ExportWeights { Uv, Red, None };

/// In the order of ExportFormat.
inline constexpr std::array ExportExtensions{"glb", "gltf", "obj", "ply", "fbx", "dae", "stl"};

inline bool isGltf(ExportFormat format) {
    return format == ExportFormat::Glb || format == ExportFormat::Gltf;
}

struct ExportOptions {
    ExportFormat format = ExportFormat::Glb;
    ExportNormals normals = ExportNormals::Baked;
    std::optional<ExportWeights> weights; ///< By default a UV set, for a mesh that is painted or blended.

    ExportWeights chosenWeights() const;
    bool isGltf() const { return facetry::isGltf(format); }
};

std::optional<ExportFormat> exportFormatOf(const QString& path);
// What each format has a place for. A new kind of data has none outside glTF until it is listed here.
inline bool canHoldRig(ExportFormat format) {
    return isGltf(format) || format == ExportFormat::Fbx;
}
bool canHoldWeights(ExportFormat format, ExportWeights weights);
bool canHold(ExportFormat format, Primitive primitive);
bool canHold(ExportFormat format, const AttributeKey& key);
bool canHold(ExportFormat format, const MapInfo& map);

/// One sentence for each thing that the export will leave out.
QStringList exportLosses(const Project& project, const ExportOptions& options);

/// What the export keeps, but an engine may not show as meant.
QStringList exportCautions(const Project& project, const ExportOptions& options);

/// How many vertices an engine will get. Instances count each time they are placed. It takes as long as baking.
size_t exportedVertexCount(const Project& project, const ExportOptions& options, Progress& progress);

/// Writes the model and its side files, all or nothing. Throws an Error that names the file.
void exportModel(const Project& project, const QString& path, const ExportOptions& options, Progress& progress);

} // namespace facetry
