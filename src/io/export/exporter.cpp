#include "io/export/exporter.h"

#include "io/export/export_files.h"
#include "io/export/export_scene.h"
#include "scene/animation/skeleton.h"

#include <QFileInfo>

namespace facetry {

ExportOptions ExportOptions::of(const ExportSettings& settings) {
    const Format* const format = exportFormatOf('.' + settings.format);
    return {format != nullptr ? format : exportFormats().front(), settings.normals, settings.weights,
            settings.backFaces, settings.look};
}

bool ExportOptions::canHold(ExportWeights place) const {
    return place == ExportWeights::None || (place == ExportWeights::Uv ? holds().uvSets > 1 : holds().colorSets > 0);
}

ExportWeights ExportOptions::chosenWeights() const {
    const ExportWeights wanted = weights.value_or(ExportWeights::Uv);
    return canHold(wanted) ? wanted : ExportWeights::None;
}

const Format* exportFormatOf(const QString& path) {
    const QString extension = QFileInfo(path).suffix().toLower();
    const Format* const format = formatNamed(extension);
    return format != nullptr && format->writer != nullptr && extension == format->extension ? format : nullptr;
}

size_t exportModel(const Project& project, const QString& path, const ExportOptions& options, Progress& progress) {
    size_t vertices = 0;
    nameFailuresAfter(path, [&] {
        Scene scene = sceneToExport(project, options, progress);
        const bool keepsSkeleton = options.holds().rig && isSkeletonOnly(project.scene) && !scene.nodes.empty();
        if (!keepsSkeleton && (options.isGltf() ? scene.meshes.empty() : scene.placements().empty())) {
            throw Error(Text::tr("There is nothing visible that this format can hold."));
        }
        vertices = vertexCountOf(scene, options);
        ExportFiles files(path, options);
        options.format->writer->write(std::move(scene), files, progress);
        progress.check();
        files.commit();
    });
    return vertices;
}

} // namespace facetry
