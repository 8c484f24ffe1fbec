#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/posing.h"
#include "io/document/document_format.h"
#include "io/exporter.h"
#include "scene/pose.h"

#include <QFileInfo>

namespace facetry {

void runConvert(const Invocation& invocation) {
    const QCoreApplication application(invocation.argc, invocation.argv);
    const QString extensions =
        QStringList(ExportExtensions.begin(), ExportExtensions.end()).join(", ") + ", " + DocumentExtension;
    const Arguments arguments(
        invocation.words, "convert",
        Text::tr("Exports a model with its look baked into the normals, or saves a document."),
        poseOptions() +
            QList<QCommandLineOption>{
                {{"o", "output"},
                 Text::tr("The file to write. Its extension is one of: %1.").arg(extensions),
                 "OUT.EXT"},
                {"normals", Text::tr("baked (the default) or original."), "WHICH"},
                {"weights",
                 Text::tr(
                     "Where the raw weights go: uv, red or none. By default a painted or blended mesh gets a UV set."),
                 "WHERE"}});
    const QString output = arguments.output();
    const bool document = QFileInfo(output).suffix().toLower() == DocumentExtension;
    const auto format = exportFormatOf(output);
    if (!format && !document) {
        throw UsageError(Text::tr("The extension of %1 must be one of: %2.").arg(output, extensions));
    }
    const ExportOptions options{
        format.value_or(ExportFormat::Glb),
        arguments.choice<ExportNormals>("normals", {"baked", "original"}).value_or(ExportNormals::Baked),
        arguments.choice<ExportWeights>("weights", {"uv", "red", "none"})};
    const PoseRequest posing(arguments);
    Progress progress;
    Loaded loaded = load(arguments.request(), progress, options.isGltf() ? Decoding::NotFromGltf : Decoding::All);
    printWarnings(loaded.warnings);
    if (posing.wanted()) {
        posing.applyTo(loaded.project.scene);
        loaded.project.scene = frozen(loaded.project.scene);
        printWarnings({Text::tr("The pose is written as a still model, without skins, morph targets or clips.")});
    }
    if (QFileInfo::exists(output) && QFileInfo(output) == QFileInfo(loaded.source)) {
        printWarnings({Text::tr("This replaces %1, the model that the document was made from.").arg(output)});
    }
    if (document) {
        saveDocument(loaded.project, output, progress, loaded.source);
        return;
    }
    printWarnings(exportLosses(loaded.project, options) + exportCautions(loaded.project, options));
    exportModel(loaded.project, output, options, progress);
}

} // namespace facetry
