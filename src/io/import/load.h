#pragma once

#include "base/progress.h"
#include "io/support/file_stamp.h"
#include "scene/model/mesh_edits.h"
#include "scene/model/scene.h"
#include "scene/tools/paint_spec.h"

#include <QStringList>

namespace facetry {

/// What to open and what to do to it, in the order of the fields. The window and every command share it.
struct LoadRequest {
    QString input; ///< A file, "shape:...", or nothing for the sample.
    QString lookFile;
    QList<std::pair<QString, QString>> settings;
    std::vector<Step> steps;
    QString stage;  ///< A name or a number. It is chosen first.
    QString member; ///< Which model of a zip archive.
    QString paintFrom;
    std::vector<PaintSpec> paint;
    bool reloadable = true; ///< Whether it notes each value as it was read, which only a document or the window needs.

    bool operator==(const LoadRequest&) const = default;
};

struct Loaded {
    Project project;
    QStringList warnings;
    bool isDocument = false;
    QString source;     ///< The absolute path of the model, also when a document of it was opened.
    FileStamp stamp;    ///< Of a document, as it was read.
    QStringList inputs; ///< Every file that was read, and those that a document depends on.
};

constexpr auto SampleInput = "shape:island";

bool isShapeInput(const QString& input);

/// Which images are decoded at once. Only then is it certain that they can be.
enum class Decoding {
    All,
    IfQuick,     ///< Those that the look draws, unless they are large. The renderer sees to the rest.
    NotFromGltf, ///< A glTF file's go back into glTF as they came.
};

/// Throws a UsageError for a bad look or shape, and an Error that names the file and the cause otherwise.
Loaded load(const LoadRequest& request, Progress& progress, Decoding decoding = Decoding::All);

/// The `inputs` that load() would give, without its steps and paint. What cannot be read is passed over, and an empty
/// input gives those of the options alone.
QStringList inputsOf(const LoadRequest& request, Progress& progress);

/// The place of the name in a list, or else the place that it is the number of. Throws a UsageError that starts
/// with `none` and lists the names.
Index placeOfName(const QString& wanted, const QStringList& names, const QString& none);

/// Lays the request's look and paint options over the export settings that a document brought.
void overrideExportSettings(ExportSettings& settings, const Look& look, const LoadRequest& request);

/// Throws what load() would for a bad look or setting, without reading the input.
void checkLook(const LoadRequest& request);

/// File name patterns, such as *.fbx, of everything that can be opened.
QStringList modelPatterns();

/// A model for a tool to read. Throws an Error that names the file.
ModelSource loadModelSource(const QString& input, Progress& progress);

} // namespace facetry
