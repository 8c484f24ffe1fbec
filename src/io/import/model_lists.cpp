#include "io/import/model_lists.h"

#include "io/formats/format.h"
#include "io/import/load.h"
#include "io/support/raw_names.h"
#include "io/support/zip_file.h"

#include <QCollator>
#include <QDir>

namespace facetry {
namespace {

QStringList likelyModelPatterns() {
    const QStringList seldomModels{"*.xml", "*.raw", "*.scn", "*.txt", "*.csv"};
    QStringList patterns = modelPatterns();
    patterns.removeIf([&](const QString& pattern) { return seldomModels.contains(pattern); });
    return patterns;
}

} // namespace

QStringList modelsInFolder(const QString& path) {
    const QDir folder(QFileInfo(path).absoluteFilePath());
    const QStringList patterns = likelyModelPatterns();
    QList<std::pair<QString, QString>> namesAndPaths;
    for (const QString& name : folder.entryList(patterns, QDir::Files, QDir::Unsorted)) {
        namesAndPaths.emplace_back(name, QDir::cleanPath(folder.filePath(name)));
    }
    for (const QString& link : unnameableFilesIn(path)) {
        if (const QString name = QFileInfo(link).fileName(); !name.startsWith('.') && QDir::match(patterns, name)) {
            namesAndPaths.emplace_back(name, link);
        }
    }
    QCollator order(QLocale::English);
    order.setNumericMode(true);
    std::ranges::sort(namesAndPaths, order, &std::pair<QString, QString>::first);
    QStringList paths;
    std::ranges::transform(namesAndPaths, std::back_inserter(paths), &std::pair<QString, QString>::second);
    return paths;
}

QStringList modelsInArchive(const QString& path) {
    QStringList patterns = likelyModelPatterns();
    patterns.removeAll("*.zip");
    patterns.removeAll("*.facetry");
    // QDir::match() would compile every pattern again for each name.
    const QStringList endings = patterns.replaceInStrings("*", "");
    const auto isModel = [&](const QString& name) {
        return std::ranges::any_of(endings,
                                   [&](const QString& ending) { return name.endsWith(ending, Qt::CaseInsensitive); });
    };
    QStringList models = ZipFile(path).names();
    models.removeIf([&](const QString& name) { return name.startsWith("__MACOSX/") || !isModel(name); });
    models.sort(Qt::CaseInsensitive);
    std::ranges::stable_sort(models, std::greater(), [&](const QString& name) {
        const Format* const format = formatNamed(QFileInfo(name).suffix().toLower());
        return format != nullptr ? format->richness : 0;
    });
    return models;
}

} // namespace facetry
