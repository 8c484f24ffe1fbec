#pragma once

#include <QHash>
#include <QJsonObject>
#include <QStringList>

namespace facetry {

/// What Assimp 5.2.5 does not tell about a glTF file.
struct GltfFacts {
    QHash<QString, QJsonObject> phongByMaterial; ///< Facetry's own exports keep their Phong values in extras.
    int packedUvBytes = 0;                       ///< 1 or 2 where UVs are stored as integers.
    QStringList warnings;
};

/// Throws an Error for a file that Assimp would misread.
GltfFacts readGltfFacts(const QString& path);

} // namespace facetry
