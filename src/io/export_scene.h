#pragma once

#include "io/exporter.h"

#include <QSet>

namespace facetry {

/// The visible part of the scene, with normals baked, weights in their channel, and only the materials used.
Scene sceneToExport(const Project& project, const ExportOptions& options, Progress& progress);

/// One mesh to a part, each placed by a nameless child of its node. The first UV set becomes the one that the
/// diffuse map uses, with its transform applied.
Scene splitIntoParts(const Scene& scene);

/// Each shearing node becomes two that do not shear, for formats that hold position, rotation and scale.
Scene withoutShear(const Scene& scene);

bool canHold(ExportFormat format, Primitive primitive);
/// How many UV sets the mesh's textures refer to.
size_t uvSetsNeeded(const Scene& scene, const SceneMesh& entry);
QSet<const Image*> diffuseImages(const Scene& scene);
/// The image's name without folders or extension.
QString imageStem(const Image& image);

/// Hands out names that are on one line, not empty, and distinct even to a reader that ignores case.
class UniqueNames {
public:
    QString take(const QString& wanted, const QString& fallback);

private:
    QHash<QString, int> m_uses;
};

} // namespace facetry
