#include "io/exporter.h"

#include "io/export_scene.h"
#include "io/flat_scene.h"
#include "io/gltf/gltf_writer.h"
#include "io/images/images.h"
#include "io/side_files.h"
#include "io/support/files.h"
#include "io/worker.h"
#include "io/writers.h"
#include "scene/limits.h"

#include <QFileInfo>

namespace facetry {
namespace {

/// Writes the images beside the model, and leaves only their files' names in the materials.
void addTextureFiles(Scene& scene, ExportFormat format, SideFiles& beside, OutputFiles& files) {
    std::map<ImagePtr, ImagePtr> written;
    const bool tooMany = format == ExportFormat::Ply && diffuseImages(scene).size() > 1;
    for (Material& material : scene.materials) {
        for (const MapInfo& map : AllMaps) {
            ImagePtr& image = material.map(map.kind).image;
            if (!image || !image->found() || !canHold(format, map) || tooMany) {
                image = nullptr;
                continue;
            }
            if (!written.contains(image)) {
                const QByteArray bytes = encodeImage(*image);
                const QString name = beside.textureName(imageStem(*image), bytes);
                files.add(beside.pathOf(name), bytes);
                written[image] = Image::without(name, {});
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
        scene = options.format == ExportFormat::Fbx ? scene : splitIntoParts(scene);
        addTextureFiles(scene, options.format, beside, files);
    }
    switch (options.format) {
    case ExportFormat::Glb:
    case ExportFormat::Gltf:
        GltfWriter(withoutShear(std::move(scene)), progress).write(out, options.format == ExportFormat::Glb);
        break;
    case ExportFormat::Obj: {
        const QByteArray library = signedLibrary(mtlText(scene));
        const QString name = beside.libraryName(library);
        writeObj(scene, name, out, progress);
        files.add(beside.pathOf(name), library);
        break;
    }
    case ExportFormat::Ply: writePly(scene, options.chosenWeights() != ExportWeights::Red, out, progress); break;
    case ExportFormat::Stl: writeStl(scene, out, progress); break;
    case ExportFormat::Fbx: writeFbx(std::move(scene), out, progress); break;
    case ExportFormat::Dae: out.write(exportCollada(withoutShear(scene), progress)); break;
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

bool canHold(ExportFormat format, Primitive primitive) {
    if (format == ExportFormat::Stl || format == ExportFormat::Fbx) {
        return primitive == Primitive::Triangles;
    }
    return format != ExportFormat::Dae || primitive != Primitive::Points;
}

bool canHold(ExportFormat format, const AttributeKey& key) {
    if (isGltf(format) || format == ExportFormat::Stl) {
        return isGltf(format);
    }
    const bool several = format == ExportFormat::Fbx || (key.meaning == Meaning::Uv && format != ExportFormat::Obj);
    const size_t sets = several ? limits::UvSets : 1;
    const bool classic = key.meaning == Meaning::Normal || key.meaning == Meaning::Uv || key.meaning == Meaning::Color;
    return classic && key.target == NoIndex && key.set < sets;
}

bool canHold(ExportFormat format, const MapInfo& map) {
    switch (format) {
    case ExportFormat::Glb:
    case ExportFormat::Gltf: return true;
    case ExportFormat::Ply: return map.kind == MapKind::Diffuse;
    case ExportFormat::Dae: return map.isPhong() && map.kind != MapKind::Gloss && map.kind != MapKind::Normal;
    case ExportFormat::Stl: return false;
    case ExportFormat::Fbx:
    case ExportFormat::Obj: break;
    }
    return map.isPhong();
}

void exportModel(const Project& project, const QString& path, const ExportOptions& options, Progress& progress) {
    nameFailuresAfter(path, [&] {
        Scene scene = sceneToExport(project, options, progress);
        if (options.isGltf() ? scene.meshes.empty() : scene.placements().empty()) {
            throw Error(Text::tr("There is nothing visible that this format can hold."));
        }
        writeModel(std::move(scene), path, options, progress);
    });
}

} // namespace facetry
