#include "cli/arguments.h"
#include "cli/commands.h"
#include "io/document/document_format.h"
#include "io/exporter.h"

#include <QFileInfo>

namespace facetry {

void runConvert(const Invocation& invocation) {
    const QCoreApplication application(invocation.argc, invocation.argv);
    const QString extensions =
        QStringList(ExportExtensions.begin(), ExportExtensions.end()).join(", ") + ", " + DocumentExtension;
    const Arguments arguments(
        invocation.words, "convert",
        Text::tr("Exports a model with its look baked into the normals, or saves a document."),
        {{{"o", "output"}, Text::tr("The file to write. Its extension is one of: %1.").arg(extensions), "OUT.EXT"},
         {"normals", Text::tr("baked (the default) or original."), "WHICH"},
         {"weights", Text::tr("Where the raw weights go: uv (the default, where the format allows), red or none."),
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
    Progress progress;
    const Loaded loaded = load(arguments.request(), progress);
    printWarnings(loaded.warnings);
    if (document) {
        saveDocument(loaded.project, output, progress);
        return;
    }
    printWarnings(exportLosses(loaded.project, options));
    exportModel(loaded.project, output, options, progress);
}

} // namespace facetry
