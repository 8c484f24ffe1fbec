#include "io/model_lists.h"

#include "io/load.h"
#include "io/support/zip_file.h"

#include <QCollator>
#include <QDir>

namespace facetry {
namespace {

QStringList likelyModelPatterns() {
    // Assimp also claims these, which are seldom models.
    QStringList patterns = modelPatterns();
    patterns.removeIf([](const QString& pattern) { return QStringList{"*.xml", "*.raw", "*.scn"}.contains(pattern); });
    return patterns;
}

} // namespace

QStringList modelsInFolder(const QString& path) {
    const QDir folder(QFileInfo(path).absoluteFilePath());
    QStringList names = folder.entryList(likelyModelPatterns(), QDir::Files, QDir::Unsorted);
    QCollator order(QLocale::English);
    order.setNumericMode(true);
    std::ranges::sort(names, order);
    for (QString& name : names) {
        name = QDir::cleanPath(folder.filePath(name));
    }
    return names;
}

QStringList modelsInArchive(const QString& path) {
    QStringList patterns = likelyModelPatterns();
    patterns.removeAll("*.zip");
    patterns.removeAll("*.facetry");
    QStringList models = ZipFile(path).names();
    models.removeIf([&](const QString& name) {
        return name.startsWith("__MACOSX/") || !QDir::match(patterns, QFileInfo(name).fileName());
    });
    const QStringList leastToMost{"stl", "ply", "3mf", "obj", "dae", "fbx", "gltf", "glb"};
    models.sort(Qt::CaseInsensitive);
    std::ranges::stable_sort(models, std::greater(), [&](const QString& name) {
        return leastToMost.indexOf(QFileInfo(name).suffix().toLower());
    });
    return models;
}

} // namespace facetry
