#pragma once

#include <QByteArray>
#include <QHash>
#include <QString>

#include <glm/glm.hpp>

namespace facetry {

/// By the name that Assimp will give the mesh.
using FarOrigins = QHash<QString, glm::dvec3>;

/// Assimp reads numbers as floats. In the text of a Collada file, this moves positions that lie far
/// from zero to near it while they are still exact, and returns how far it moved them.
FarOrigins takeOutOrigins(QByteArray& text);

} // namespace facetry
