#include "io/exporter.h"

#include "io/assimp/assimp_worker.h"
#include "io/export_scene.h"
#include "io/gltf/gltf_writer.h"
#include "io/images/images.h"
#include "io/side_files.h"
#include "io/support/files.h"
#include "io/writers.h"
#include "scene/measure.h"

#include <QFileInfo>

namespace facetry {
namespace {

/// Writes the images beside the model, and makes each image's path its file's name.
void addTextureFiles(Scene& scene, ExportFormat format, SideFiles& beside, OutputFiles& files) {
    std::map<ImagePtr, ImagePtr> written;
    const bool plyTexture = format == ExportFormat::Ply && diffuseImages(scene).size() == 1;
    for (Material& material : scene.materials) {
        for (const MapKind kind : AllMaps) {
            ImagePtr& image = material.map(kind).image;
            const bool held = format == ExportFormat::Ply ? plyTexture && kind == MapKind::Diffuse
                                                          : format != ExportFormat::Dae || kind != MapKind::Gloss;
            if (!image || !image->found() || !held) {
                image = nullptr;
                continue;
            }
            if (!written.contains(image)) {
                const QByteArray bytes = encodeImage(*image);
                const QString name = beside.textureName(imageStem(*image), bytes);
                files.add(beside.pathOf(name), bytes);
                written[image] = std::make_shared<const Image>(Image{name, bytes, image->pixels});
            }
            image = written[image];
        }
    }
}

void writeModel(Scene scene, const QString& path, const ExportOptions& options, Progress& progress) {
    OutputFiles files;
    SideFiles beside(path);
    QIODevice& out = files.open(path);
    if (!options.isGltf() && options.format != ExportFormat::Stl) {
        scene = splitIntoParts(scene);
        addTextureFiles(scene, options.format, beside, files);
    }
    switch (options.format) {
    case ExportFormat::Glb:
    case ExportFormat::Gltf: GltfWriter(scene).write(out, options.format == ExportFormat::Glb); break;
    case ExportFormat::Obj: {
        const QByteArray library = signedLibrary(mtlText(scene));
        const QString name = beside.libraryName(library);
        writeObj(scene, name, out, progress);
        files.add(beside.pathOf(name), library);
        break;
    }
    case ExportFormat::Ply: writePly(scene, options.chosenWeights() != ExportWeights::Red, out, progress); break;
    case ExportFormat::Stl: writeStl(scene, out, progress); break;
    case ExportFormat::Fbx:
    case ExportFormat::Dae:
        out.write(
            exportWithAssimp(withoutShear(scene), ExportExtensions[static_cast<size_t>(options.format)], progress));
        break;
    }
    progress.check();
    files.commit();
}

} // namespace

ExportWeights ExportOptions::chosenWeights() const {
    const ExportWeights wanted = weights.value_or(ExportWeights::Uv);
    return canHoldWeights(format, wanted) ? wanted : ExportWeights::None;
}

std::optional<ExportFormat> exportFormatOf(const QString& path) {
    const qsizetype index =
        QStringList(ExportExtensions.begin(), ExportExtensions.end()).indexOf(QFileInfo(path).suffix().toLower());
    return index >= 0 ? std::optional(static_cast<ExportFormat>(index)) : std::nullopt;
}

bool canHoldWeights(ExportFormat format, ExportWeights weights) {
    return weights == ExportWeights::None ||
           (format != ExportFormat::Stl && (format != ExportFormat::Obj || weights == ExportWeights::Red));
}

void exportModel(const Project& project, const QString& path, const ExportOptions& options, Progress& progress) {
    try {
        Scene scene = sceneToExport(project, options, progress);
        if (scene.meshes.empty()) {
            throw Error(Text::tr("There is nothing visible that this format can hold."));
        }
        writeModel(std::move(scene), path, options, progress);
    } catch (const Cancelled&) {
        throw;
    } catch (const WriteError&) {
        throw;
    } catch (const std::exception& failure) {
        throw WriteError(path, describe(failure));
    }
}

} // namespace facetry
