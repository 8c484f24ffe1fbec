#include "io/archive.h"

#include "io/load.h"
#include "io/support/zip_file.h"

#include <QDir>

namespace facetry {

QStringList modelsInArchive(const QString& path) {
    // Assimp also claims these, which in a download are seldom the model.
    QStringList patterns = modelPatterns();
    patterns.removeIf([](const QString& pattern) {
        return QStringList{"*.zip", "*.xml", "*.raw", "*.scn", "*.facetry"}.contains(pattern);
    });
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
