#include "io/load.h"

#include "io/document/document_format.h"
#include "io/document/look_file.h"
#include "io/gltf/decompression.h"
#include "io/gltf/gltf_reader.h"
#include "io/images/images.h"
#include "io/images/textures.h"
#include "io/model_lists.h"
#include "io/readers.h"
#include "io/scene_checks.h"
#include "io/shape_spec.h"
#include "io/sniff.h"
#include "io/support/files.h"
#include "io/support/zip_file.h"
#include "io/worker.h"
#include "scene/carry_paint.h"
#include "scene/drawn_maps.h"
#include "scene/limits.h"
#include "scene/measure.h"
#include "scene/sample.h"
#include "scene/steps.h"
#include "scene/user_edits.h"

#include <QTemporaryDir>

namespace facetry {
namespace {

Imported importModel(const QString& path, const QString& format, Progress& progress) {
    if (format == "fbx") {
        return readFbx(readFile(path), path, progress);
    }
    if (format == "obj") {
        return readObj(readFile(path), path, progress);
    }
    if (format == "ply") {
        return readPly(readFile(path), path, progress);
    }
    if (format == "xyz" || format == "pts") {
        return readPoints(readFile(path), path, progress);
    }
    if (format == "3mf") {
        return read3mf(path, progress);
    }
    if (format == "stl") {
        return readStl(readFile(path), path, progress);
    }
    if (format == "gltf" || format == "glb") {
        GltfFile file(readFile(path), path);
        if (!file.isVersion1()) {
            return isCompressed(file) ? importCompressedGltf(path, progress) : readGltf(file, progress);
        }
    }
    return importWithAssimp(path, format, progress);
}

QStringList sideFilesOf(const QFileInfo& model, const QStringList& opened) {
    QStringList files;
    for (const QString& path : opened) {
        files << model.absoluteDir().relativeFilePath(QFileInfo(path).absoluteFilePath());
    }
    files.removeAll(model.fileName());
    files.removeDuplicates();
    return files;
}

Loaded loadModel(const QString& path, const QString& format, bool reloadable, Progress& progress) {
    const OpenedFiles opened;
    Imported imported = importModel(path, format, progress);
    if (imported.scene.meshes.empty()) {
        throw Error((QStringList{Text::tr("It holds no geometry.")} + imported.warnings).join(' '));
    }
    checkScene(imported.scene);
    progress.report(0.8);
    resolveTextures(imported, path, progress);
    const QFileInfo file(path);
    Project project{std::move(imported.scene), {}, {{}, sideFilesOf(file, opened.paths())}};
    if (reloadable) {
        markAsRead(project, file.fileName());
    }
    return {std::move(project), imported.warnings};
}

Loaded loadArchive(const QString& path, const QString& wanted, Progress& progress) {
    const QStringList models = modelsInArchive(path);
    if (models.isEmpty()) {
        throw Error(Text::tr("The archive holds no model that can be read."));
    }
    const QString& member =
        models[wanted.isEmpty() ? 0 : placeOfName(wanted, models, Text::tr("The archive has no \"%1\".").arg(wanted))];
    const QTemporaryDir folder;
    if (!folder.isValid()) {
        throw Error(folder.errorString());
    }
    ZipFile(path).unpackInto(folder.path());
    Loaded loaded = loadModel(folder.filePath(member), sniffFormat(folder.filePath(member)), true, progress);
    loaded.project.source.sideFiles.clear();
    loaded.project.source.member = member;
    if (wanted.isEmpty() && models.size() > 1) {
        loaded.warnings << Text::tr("Of the models in the archive, %1 was taken. The others are: %2")
                               .arg(member, models.mid(1).join(", "));
    }
    return loaded;
}

Loaded loadFile(const LoadRequest& request, Progress& progress) {
    const QString& path = request.input;
    try {
        const QString format = sniffFormat(path);
        if (format == DocumentExtension) {
            return readDocument(readFile(path), path);
        }
        Loaded loaded = format == "zip" ? loadArchive(path, request.member, progress)
                                        : loadModel(path, format, request.reloadable, progress);
        loaded.source = QDir::cleanPath(QFileInfo(path).absoluteFilePath());
        return loaded;
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& failure) {
        throw Error(Text::tr("Cannot open %1: %2").arg(QDir::toNativeSeparators(path), describe(failure)));
    }
}

Loaded loadInput(const LoadRequest& request, Progress& progress) {
    const QString& input = request.input;
    if (input.isEmpty() || input == SampleInput) {
        return {makeSample(), {}};
    }
    if (!isShapeInput(input)) {
        return loadFile(request, progress);
    }
    try {
        return {{makeShape(parseShapeSpec(input.section(':', 1))), {}}, {}};
    } catch (const UsageError& error) {
        throw UsageError(Text::tr("Bad shape %1: %2").arg(input, error.message()));
    }
}

void applyLooks(Project& project, const LoadRequest& request) {
    if (!request.lookFile.isEmpty()) {
        applyLookFile(project, request.lookFile);
    }
    for (const auto& [key, value] : request.settings) {
        applySetting(project, key, value);
    }
}

void chooseStage(Scene& scene, const QString& wanted) {
    QStringList names;
    for (const Stage& stage : scene.stages) {
        names << stage.name;
    }
    // A model without scenes is one.
    names.resize(std::max<qsizetype>(names.size(), 1));
    scene.stage = placeOfName(wanted, names, Text::tr("There is no scene \"%1\". The model has:").arg(wanted));
    checkScene(scene);
}

QStringList checkImages(const Project& project, Decoding decoding) {
    constexpr qint64 QuickPixels = 2048LL * 1024;
    std::vector<ImagePtr> images = drawnImages(project, decoding != Decoding::IfQuick);
    if (decoding == Decoding::NotFromGltf) {
        std::erase_if(images, [](const ImagePtr& image) { return image->kept.has_value(); });
    }
    qint64 pixels = 0;
    for (const ImagePtr& image : decoding == Decoding::IfQuick ? std::span(images) : std::span<const ImagePtr>()) {
        pixels += qint64{image->size().width()} * image->size().height();
    }
    if (pixels <= QuickPixels) {
        decodeImages(images);
    }
    QStringList warnings;
    for (const ImagePtr& image : imagesOf(project.scene)) {
        if (!image->found()) {
            warnings << image->warning();
        }
    }
    return warnings;
}

void applyPaint(Loaded& loaded, const LoadRequest& request, Progress& progress) {
    Scene& scene = loaded.project.scene;
    if (!request.paintFrom.isEmpty()) {
        const Loaded painted = loadFile({request.paintFrom}, progress);
        const QString name = QDir::toNativeSeparators(request.paintFrom);
        if (!painted.isDocument) {
            throw UsageError(Text::tr("--paint-from needs a .facetry document, and %1 is none.").arg(name));
        }
        if (std::ranges::all_of(painted.project.scene.meshes, &Paint::empty, &SceneMesh::paint)) {
            loaded.warnings << Text::tr("%1 has no paint.").arg(name);
        }
        loaded.warnings << carryPaint(scene, painted.project.scene, progress).warnings();
    }
    for (const PaintSpec& spec : request.paint) {
        applyPaintSpec(scene, spec);
    }
    const bool setByFlag = std::ranges::count(request.settings, "paint", &std::pair<QString, QString>::first) > 0;
    if (!setByFlag && (!request.paint.empty() || !request.paintFrom.isEmpty())) {
        loaded.project.look.paint = true;
    }
}

} // namespace

Index placeOfName(const QString& wanted, const QStringList& names, const QString& none) {
    if (const qsizetype place = names.indexOf(wanted); place >= 0) {
        return static_cast<Index>(place);
    }
    bool isNumber = false;
    if (const Index number = wanted.toUInt(&isNumber); isNumber && number < names.size()) {
        return number;
    }
    QStringList lines{none};
    for (qsizetype place = 0; place < names.size(); ++place) {
        lines << QString("  %1  %2").arg(QString::number(place), names[place]);
    }
    throw UsageError(lines.join('\n'));
}

bool isShapeInput(const QString& input) {
    return input.startsWith("shape:");
}

void checkLook(const LoadRequest& request) {
    // The input may be a document with more lights, which a setting could name.
    Project project;
    project.look.lighting.lights.resize(limits::Lights);
    applyLooks(project, request);
}

Loaded load(const LoadRequest& request, Progress& progress, Decoding decoding) {
    Loaded loaded = loadInput(request, progress);
    Scene& scene = loaded.project.scene;
    if (!request.stage.isEmpty()) {
        chooseStage(scene, request.stage);
    }
    const auto take = [&](const Step& step) { loaded.warnings << takeStep(loaded.project, step, {}, progress); };
    // A stored channel is read before anything can move it. Sharpness is that of the finished mesh.
    if (request.weightsFrom && request.weightsFrom != WeightSource::Angle) {
        take(Step::takeWeights(*request.weightsFrom));
    }
    applyLooks(loaded.project, request);
    loaded.warnings << checkImages(loaded.project, decoding);
    progress.report(0.9);
    if (request.simplifyTo) {
        take(Step::simplify(static_cast<Index>(*request.simplifyTo), request.coloring));
    }
    if (request.facet) {
        take(Step::facet(*request.facet));
    }
    if (request.weightsFrom == WeightSource::Angle) {
        take(Step::takeWeights(*request.weightsFrom));
    }
    applyPaint(loaded, request, progress);
    loaded.warnings.removeDuplicates();
    return loaded;
}

QStringList modelPatterns() {
    QStringList patterns = assimpPatterns();
    patterns << QString("*.") + DocumentExtension << "*.vrm"
             << "*.xyz"
             << "*.pts"
             << "*.zip";
    patterns.removeAll("*.step");
    patterns.removeAll("*.stp");
    patterns.removeDuplicates();
    patterns.sort();
    return patterns;
}

} // namespace facetry
