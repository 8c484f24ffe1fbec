#pragma once

#include "scene/scene.h"

#include <QSet>

namespace facetry {

// What formats with a simpler idea of a scene need.

/// One mesh to a part, each placed by a nameless child of its node. The first UV set becomes the one that the
/// diffuse map uses, with its transform applied.
Scene splitIntoParts(const Scene& scene);

/// Each shearing node gets a new parent, so that neither shears, for formats that hold position, rotation and scale.
Scene withoutShear(Scene scene);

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
