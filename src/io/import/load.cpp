#include "io/import/load.h"

#include "base/limits.h"
#include "io/document/document_format.h"
#include "io/document/look_file.h"
#include "io/document/stored_paths.h"
#include "io/formats/format.h"
#include "io/formats/sniff.h"
#include "io/formats/unread_formats.h"
#include "io/images/images.h"
#include "io/images/textures.h"
#include "io/import/back_faces.h"
#include "io/import/model_lists.h"
#include "io/import/reload.h"
#include "io/import/scene_checks.h"
#include "io/import/shape_spec.h"
#include "io/import/unset_colors.h"
#include "io/support/files.h"
#include "io/support/temporary_folder.h"
#include "io/support/worker.h"
#include "io/support/zip_file.h"
#include "scene/animation/skeleton.h"
#include "scene/material/drawn_maps.h"
#include "scene/model/measure.h"
#include "scene/reload/carry_paint.h"
#include "scene/reload/user_edits.h"
#include "scene/samples/practice_shapes.h"
#include "scene/samples/sample.h"
#include "scene/steps/steps.h"

#include <QDir>

namespace facetry {
namespace {

Imported importModel(const QString& path, const QString& extension, Progress& progress) {
    const Format* const format = formatNamed(extension);
    return format != nullptr && format->read != nullptr ? format->read(path, progress)
                                                        : importWithAssimp(path, extension, progress);
}

QStringList sideFilesOf(const QFileInfo& model, const QStringList& opened) {
    QStringList files;
    for (const QString& path : opened) {
        files << portablePath(path, model.absoluteDir());
    }
    files.removeAll(model.fileName());
    files.removeDuplicates();
    return files;
}

Loaded loadModel(const QString& path, const QString& format, bool reloadable, Progress& progress) {
    const OpenedFiles opened;
    Imported imported = importModel(path, format, progress);
    const Scene& scene = imported.scene;
    // Only a rig is worth opening without a mesh. In FBX, plain nodes may be one.
    const bool rigged = !scene.skins.empty() || !scene.clips.empty();
    if (scene.meshes.empty() && (!isSkeletonOnly(scene) || (!rigged && format != "fbx"))) {
        throw Error((QStringList{Text::tr("It holds no geometry.")} + imported.warnings).join(' '));
    }
    checkScene(imported.scene);
    restoreOutlines(imported.scene);
    // Only glTF says for itself which faces are single-sided.
    if (scene.kept.root.isEmpty() && seemsToHaveBackFaces(scene)) {
        separateBackFaces(imported.scene);
    }
    progress.report(0.8);
    resolveTextures(imported, path, progress);
    if (scene.kept.root.isEmpty()) {
        dropUnsetColors(imported, path);
    }
    const QFileInfo file(path);
    Project project{std::move(imported.scene), {}, {{}, sideFilesOf(file, opened.paths())}};
    if (reloadable) {
        markAsRead(project, file.fileName());
    }
    return {std::move(project), imported.warnings};
}

Loaded loadMember(const QString& path, const QString& member, Progress& progress) {
    // Writing more files than this takes longer than reading a model twice.
    constexpr qsizetype ManyFiles = 500;
    const TemporaryFolder folder;
    const auto read = [&] {
        return loadModel(folder.pathOf(member), sniffFormat(folder.pathOf(member)), true, progress);
    };
    if (ZipFile zip(path); zip.names().size() > ManyFiles) {
        zip.unpackWithWhatItNames(member, folder.path(), progress);
        try {
            Loaded loaded = read();
            if (loaded.warnings.isEmpty() && std::ranges::all_of(imagesOf(loaded.project.scene), &Image::found)) {
                return loaded;
            }
        } catch (const Error&) {
            // It may spell the name of a file in another way.
            progress.check();
        }
    }
    ZipFile(path).unpackInto(folder.path(), progress);
    return read();
}

Loaded loadArchive(const QString& path, const QString& wanted, Progress& progress) {
    const QStringList models = modelsInArchive(path);
    if (models.isEmpty()) {
        throw Error(Text::tr("The archive holds no model that can be read."));
    }
    const QString& member =
        models[wanted.isEmpty() ? 0 : placeOfName(wanted, models, Text::tr("The archive has no \"%1\".").arg(wanted))];
    Loaded loaded = loadMember(path, member, progress);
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
            const FileStamp stamp = FileStamp::of(path);
            Loaded loaded = readDocument(readFile(path), path);
            loaded.stamp = stamp;
            OpenedFiles::add(sourceFiles(loaded.project, loaded.source));
            return loaded;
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
    if (std::optional<Scene> scene = practiceShapeNamed(input.section(':', 1))) {
        return {{std::move(*scene), {}}, {}};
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

/// A failure names the input.
QStringList takeStepOnInput(Project& project, const Step& step, const QString& input, Progress& progress) {
    try {
        return takeStep(project, step, {}, progress);
    } catch (const Cancelled&) {
        throw;
    } catch (const UsageError&) {
        throw;
    } catch (const Error& failure) {
        throw Error(Text::tr("%1 failed on %2: %3")
                        .arg(stepKindNamed(step.kind).title(), QDir::toNativeSeparators(input), failure.message()));
    }
}

bool turnsPaintOn(const LoadRequest& request) {
    const bool setByFlag = std::ranges::count(request.settings, "paint", &std::pair<QString, QString>::first) > 0;
    return !setByFlag && (!request.paint.empty() || !request.paintFrom.isEmpty());
}

PaintSpec withModelRead(PaintSpec spec, Progress& progress) {
    if (const ToolKey* const key = spec.tool->keyOf(KeyKind::Model)) {
        spec.values[key->id()] = loadModelSource(std::get<ModelSource>(spec.values.at(key->id())).name, progress);
    }
    return spec;
}

void applyPaint(Loaded& loaded, const LoadRequest& request, Progress& progress) {
    if (!request.paintFrom.isEmpty()) {
        const Loaded painted = loadFile({request.paintFrom}, progress);
        const QString name = QDir::toNativeSeparators(request.paintFrom);
        if (!painted.isDocument) {
            throw UsageError(Text::tr("--paint-from needs a .facetry document, and %1 is none.").arg(name));
        }
        if (std::ranges::all_of(painted.project.scene.meshes, &Paint::empty, &SceneMesh::paint) &&
            painted.project.source.keptPaint.empty()) {
            loaded.warnings << Text::tr("%1 has no paint.").arg(name);
        }
        loaded.warnings
            << borrowPaint(loaded.project, painted.project, QFileInfo(painted.source).fileName(), progress).warnings();
    }
    for (const PaintSpec& spec : request.paint) {
        applyPaintSpec(loaded.project, withModelRead(spec, progress), progress);
    }
    if (turnsPaintOn(request)) {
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

void overrideExportSettings(ExportSettings& settings, const Look& look, const LoadRequest& request) {
    Project project{{}, settings.baking.shownIn(look)};
    applyLooks(project, request);
    project.look.paint = project.look.paint || turnsPaintOn(request);
    if (const Baking baking = Baking::of(project.look); baking != settings.baking || turnsPaintOn(request)) {
        settings.baking = baking;
        settings.normals = ExportNormals::Baked;
    }
}

void checkLook(const LoadRequest& request) {
    // The input may be a document with more lights, which a setting could name.
    Project project;
    project.look.lighting.lights.resize(limits::Lights);
    applyLooks(project, request);
}

Loaded load(const LoadRequest& request, Progress& progress, Decoding decoding) {
    const OpenedFiles opened;
    Loaded loaded = loadInput(request, progress);
    Scene& scene = loaded.project.scene;
    if (!request.stage.isEmpty()) {
        chooseStage(scene, request.stage);
    }
    const auto takeSteps = [&](StepPhase phase) {
        for (const Step& step : request.steps) {
            if (const StepKind& kind = stepKindNamed(step.kind); kind.phase(step.settings) == phase) {
                if (kind.check != nullptr) {
                    kind.check(loaded.project, step.settings);
                }
                loaded.warnings << takeStepOnInput(loaded.project, step, request.input, progress);
            }
        }
    };
    takeSteps(StepPhase::AsRead);
    applyLooks(loaded.project, request);
    loaded.warnings << checkImages(loaded.project, decoding);
    progress.report(0.9);
    takeSteps(StepPhase::Shaping);
    takeSteps(StepPhase::Finished);
    std::erase_if(loaded.project.view.isolated, [&](Index node) { return node >= scene.nodes.size(); });
    applyPaint(loaded, request, progress);
    loaded.warnings.removeDuplicates();
    loaded.inputs = opened.paths();
    return loaded;
}

QStringList inputsOf(const LoadRequest& request, Progress& progress) {
    const OpenedFiles opened;
    const auto tryTo = [&](const std::function<void()>& read) {
        try {
            read();
        } catch (const Error&) {
            // The command that reads it in earnest says what is wrong.
            progress.check();
        }
    };
    for (const QString& input : {request.input, request.paintFrom}) {
        if (!input.isEmpty()) {
            tryTo([&] { loadInput({.input = input, .member = request.member, .reloadable = false}, progress); });
        }
    }
    tryTo([&] { checkLook(request); });
    for (const PaintSpec& spec : request.paint) {
        tryTo([&] { withModelRead(spec, progress); });
    }
    return opened.paths();
}

ModelSource loadModelSource(const QString& input, Progress& progress) {
    const OpenedFiles opened;
    Scene scene = loadInput({.input = input, .reloadable = false}, progress).project.scene;
    return {.name = QDir::toNativeSeparators(input),
            .scene = std::make_shared<const Scene>(std::move(scene)),
            .files = opened.paths()};
}

QStringList modelPatterns() {
    QStringList patterns = assimpPatterns();
    for (const Format* format : allFormats()) {
        patterns << QString("*.") + format->extension;
        for (const QString& other : format->others()) {
            patterns << "*." + other;
        }
    }
    patterns << QString("*.") + DocumentExtension << "*.zip";
    // Assimp lists some formats that it reads only in some builds, or hardly at all.
    patterns.removeIf([](const QString& pattern) {
        return pattern != "*.blend" && !adviceOnUnreadFormat({}, pattern.mid(2)).isEmpty();
    });
    patterns.removeDuplicates();
    patterns.sort();
    return patterns;
}

} // namespace facetry
