#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/look_baking.h"
#include "cli/many_files.h"
#include "cli/posing.h"
#include "io/document/document_format.h"
#include "io/export/exporter.h"
#include "io/support/files.h"
#include "scene/animation/pose.h"

#include <QFileInfo>

namespace facetry {

void runConvert(const Invocation& invocation) {
    const QCoreApplication application(invocation.argc, invocation.argv);
    QString extensions;
    for (const Format* format : exportFormats()) {
        extensions += format->extension + QString(", ");
    }
    extensions += DocumentExtension;
    const Arguments arguments(
        invocation.words, "convert", Text::tr("Exports a model with its paint and look baked in, or saves a document."),
        poseOptions() + lookBakingOptions() +
            QList<QCommandLineOption>{
                {{"o", "output"},
                 Text::tr("The file to write. Its extension is one of: %1.").arg(extensions),
                 "OUT.EXT"},
                {"normals", Text::tr("baked (the default) or original."), "WHICH"},
                {"weights",
                 Text::tr(
                     "Where the raw weights go: uv, red or none. By default a painted or blended mesh gets a UV set."),
                 "WHERE"},
                backFacesOption()});
    const QString output = arguments.output();
    const bool document = QFileInfo(output).suffix().toLower() == DocumentExtension;
    const Format* const format = exportFormatOf(output);
    if (format == nullptr && !document) {
        throw UsageError(Text::tr("The extension of %1 must be one of: %2.").arg(output, extensions));
    }
    const auto normals = arguments.choice<ExportNormals>("normals", {"baked", "original"});
    const auto weights = arguments.choice<ExportWeights>("weights", {"uv", "red", "none"});
    const std::optional<BackFaces> backFaces = arguments.backFaces();
    ExportOptions options{document ? exportFormats().front() : format};
    options.look = withLookFlags({}, arguments);
    const bool bakesLook = options.look != LookBaking();
    const PoseRequest posing(arguments);
    if (isBatch(arguments, output)) {
        runOnEach("convert", arguments, OutputPattern::of(output));
        return;
    }
    Progress progress;
    Loaded loaded =
        load(arguments.request(), progress, options.isGltf() && !bakesLook ? Decoding::NotFromGltf : Decoding::All);
    refuseToReplace({output}, loaded.inputs);
    printWarnings(loaded.warnings);
    if (std::optional<ExportSettings>& settings = loaded.project.exporting) {
        overrideExportSettings(*settings, loaded.project.look, arguments.request());
        options = {options.format, settings->normals, settings->weights, settings->backFaces,
                   withLookFlags(settings->look, arguments)};
    }
    options.inputs = loaded.inputs;
    options.normals = normals.value_or(options.normals);
    options.weights = weights ? weights : options.weights;
    options.backFaces = backFaces.value_or(options.backFaces);
    if (posing.wanted()) {
        posing.applyTo(loaded.project.scene);
        loaded.project.scene = frozen(loaded.project.scene);
        printWarnings({Text::tr("The pose is written as a still model, without skins, morph targets or clips.")});
    }
    if (document && (backFaces || bakesLook)) {
        Project& project = loaded.project;
        project.exporting = project.exporting.value_or(ExportSettings{project.baking()});
        project.exporting->backFaces = options.backFaces;
        project.exporting->look = options.look;
    }
    if (document) {
        saveDocument(loaded.project, output, progress, loaded.source);
        return;
    }
    printWarnings(exportLosses(loaded.project, options) + exportCautions(loaded.project, options));
    exportModel(loaded.project, output, options, progress);
}

} // namespace facetry
