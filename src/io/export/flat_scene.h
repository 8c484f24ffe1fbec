#pragma once

#include "scene/model/scene.h"

#include <QSet>

namespace facetry {

// What formats with a simpler idea of a scene need.

/// How the first of its maps lies, which is the diffuse map if there is one.
Sampling leadingSampling(const Material& material);

/// One mesh to a part, each placed by a child of its node. The first UV set changes places with that of
/// leadingSampling(), whose transform is applied.
Scene splitIntoParts(const Scene& scene);

/// Each shearing node gets a new parent, so that neither shears, for formats that hold position, rotation and scale.
Scene withoutShear(Scene scene);

QSet<const Image*> diffuseImages(const Scene& scene);

/// The image's name without folders or extension.
QString imageStem(const Image& image);

/// Hands out names that are distinct.
class UniqueNames {
public:
    explicit UniqueNames(Qt::CaseSensitivity sensitivity) : m_sensitivity(sensitivity) {}

    QString take(const QString& wanted);

private:
    QString keyOf(const QString& name) const { return m_sensitivity == Qt::CaseSensitive ? name : name.toCaseFolded(); }

    Qt::CaseSensitivity m_sensitivity;
    QHash<QString, int> m_uses;
};

/// The sentence for names that an export changes. Nothing if there are none.
QStringList renamingLosses(const QStringList& names);

} // namespace facetry
