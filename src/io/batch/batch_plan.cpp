#include "io/batch/batch_plan.h"

#include "base/errors.h"
#include "base/limits.h"
#include "io/document/document_format.h"
#include "io/images/images.h"
#include "io/import/load.h"
#include "io/import/model_lists.h"
#include "io/support/files.h"
#include "io/support/raw_names.h"
#include "io/video/animation_writer.h"

#include <QDir>
#include <QHash>
#include <QMap>

#include <filesystem>

namespace facetry {
namespace {

QStringList filesAmong(const QStringList& inputs) {
    QStringList files;
    for (const QString& input : inputs) {
        if (!QFileInfo(input).isDir()) {
            files << input;
            continue;
        }
        std::error_code failure;
        if (const std::filesystem::directory_iterator entries(QFileInfo(input).filesystemFilePath(), failure);
            failure) {
            throw Error(Text::tr("Cannot open %1: %2").arg(QDir::toNativeSeparators(input), causeOf(failure)));
        }
        const QStringList models = modelsInFolder(input);
        if (models.isEmpty()) {
            throw Error(Text::tr("There are no models in %1.").arg(QDir::toNativeSeparators(input)));
        }
        for (const QString& model : models) {
            files << (isTemporaryLink(model) ? model : QDir(input).filePath(QFileInfo(model).fileName()));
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

bool isDocumentPath(const QString& path) {
    return QFileInfo(path).suffix().toLower() == DocumentExtension;
}

bool isDocumentOf(const QString& document, const QString& model, Progress& progress) {
    return isDocumentPath(document) && !isDocumentPath(model) && isAmong(model, inputsOf({document}, progress));
}

BatchPlan withoutClashes(const std::vector<BatchFile>& files, Progress& progress) {
    BatchPlan plan;
    QHash<QString, size_t> writers;
    for (BatchFile file : files) {
        const QString identity = identityOf(file.output);
        if (!writers.contains(identity)) {
            writers[identity] = plan.files.size();
            plan.files.push_back(file);
            continue;
        }
        BatchFile& writer = plan.files[writers[identity]];
        if (isDocumentOf(file.input, writer.input, progress)) {
            std::swap(file, writer);
        } else if (!isDocumentOf(writer.input, file.input, progress)) {
            throw UsageError(Text::tr("%1 and %2 would both be written to %3.")
                                 .arg(displayPath(writer.input), displayPath(file.input), displayPath(file.output)));
        }
        plan.warnings << Text::tr("%1 is left out, since its document %2 takes its place.")
                             .arg(displayPath(file.input), displayPath(writer.input));
    }
    return plan;
}

void refuseToReplaceInputs(const std::vector<BatchFile>& files, bool numbered, const QStringList& alsoRead,
                           Progress& progress) {
    QMap<QString, QString> replaced;
    for (const BatchFile& file : files) {
        for (const QString& path : numbered ? existingFrames(file.output, limits::Frames) : QStringList{file.output}) {
            replaced[identityOf(path)] = path;
        }
    }
    for (const BatchFile& file : files) {
        if (const QString output = replaced.value(identityOf(file.input)); !output.isEmpty()) {
            throw UsageError(Text::tr("%1 is the input. Give the output another name.").arg(displayPath(output)));
        }
    }
    replaced.removeIf([](const auto& entry) { return !QFileInfo::exists(entry.value()); });
    const auto refuseAny = [&](const QStringList& needed) {
        for (const QString& path : needed) {
            if (const QString output = replaced.value(identityOf(path)); !output.isEmpty()) {
                throw outputIsNeeded(output);
            }
        }
    };
    refuseAny(alsoRead);
    // Reading is slow. Models depend on images, and documents on models too.
    const bool replacesImages = std::ranges::any_of(replaced, [patterns = imagePatterns()](const QString& path) {
        return canSavePicture(path) || QDir::match(patterns, QFileInfo(path).fileName());
    });
    for (const BatchFile& file : files) {
        if (replacesImages || (!replaced.isEmpty() && isDocumentPath(file.input))) {
            refuseAny(inputsOf({file.input}, progress));
        }
    }
}

} // namespace

OutputPattern OutputPattern::of(const QString& output) {
    const QString path = QDir::fromNativeSeparators(output);
    qsizetype end = path.lastIndexOf('/') + 1;
    while (end > 0 && !QFileInfo(path.left(end)).isDir()) {
        end = path.left(end - 1).lastIndexOf('/') + 1;
    }
    return {path.left(end), path.mid(end)};
}

QString OutputPattern::outputFor(const QString& name) const {
    const qsizetype fileName = rest.lastIndexOf('/') + 1;
    return folder + rest.left(fileName).replace(NamePlaceholder, name) +
           rest.mid(fileName).replace(NamePlaceholder, numbered ? escapedForFrames(name) : name);
}

BatchPlan planBatch(const QStringList& inputs, const OutputPattern& pattern, const QStringList& alsoRead,
                    Progress& progress) {
    std::vector<BatchFile> files;
    for (const QString& input : filesAmong(inputs)) {
        files.push_back({input, pattern.outputFor(nameOfInput(input))});
    }
    if (pattern.rest.isEmpty()) {
        return {files, {}};
    }
    BatchPlan plan = withoutClashes(files, progress);
    refuseToReplaceInputs(files, pattern.numbered, alsoRead, progress);
    return plan;
}

} // namespace facetry
