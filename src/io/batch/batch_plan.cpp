#include "io/batch/batch_plan.h"

#include "base/errors.h"
#include "io/import/load.h"
#include "io/import/model_lists.h"

#include <QDir>
#include <QHash>

namespace facetry {
namespace {

QStringList filesAmong(const QStringList& inputs) {
    QStringList files;
    for (const QString& input : inputs) {
        if (!QFileInfo(input).isDir()) {
            files << input;
            continue;
        }
        const QStringList models = modelsInFolder(input);
        if (models.isEmpty()) {
            throw Error(Text::tr("There are no models in %1.").arg(QDir::toNativeSeparators(input)));
        }
        for (const QString& model : models) {
            files << QDir(input).filePath(QFileInfo(model).fileName());
        }
    }
    files.removeDuplicates();
    return files;
}

QString nameOfInput(const QString& input) {
    return isShapeInput(input) ? input.section(':', 1).section(',', 0, 0) : QFileInfo(input).completeBaseName();
}

/// The same for all paths to one file, whether or not it exists yet. Case does not count, since packs travel to
/// systems where it does not.
QString identityOf(const QString& path) {
    const QFileInfo file(path);
    const QString folder = file.absoluteDir().canonicalPath();
    const QString planned =
        folder.isEmpty() ? QDir::cleanPath(file.absoluteFilePath()) : QDir(folder).filePath(file.fileName());
    return (file.exists() ? file.canonicalFilePath() : planned).toCaseFolded();
}

void refuseClashes(const std::vector<BatchFile>& files) {
    QSet<QString> inputs;
    for (const BatchFile& file : files) {
        inputs << identityOf(file.input);
    }
    QHash<QString, QString> writers;
    for (const auto& [input, output] : files) {
        const QString identity = identityOf(output);
        const QString shown = QDir::toNativeSeparators(output);
        if (inputs.contains(identity)) {
            throw UsageError(Text::tr("%1 is the input. Give the output another name.").arg(shown));
        }
        if (writers.contains(identity)) {
            throw UsageError(
                Text::tr("%1 and %2 would both be written to %3.")
                    .arg(QDir::toNativeSeparators(writers[identity]), QDir::toNativeSeparators(input), shown));
        }
        writers[identity] = input;
    }
}

} // namespace

std::vector<BatchFile> planBatch(const QStringList& inputs, const QString& pattern) {
    std::vector<BatchFile> files;
    for (const QString& input : filesAmong(inputs)) {
        files.push_back({input, QString(pattern).replace(NamePlaceholder, nameOfInput(input))});
    }
    if (!pattern.isEmpty()) {
        refuseClashes(files);
    }
    return files;
}

} // namespace facetry
