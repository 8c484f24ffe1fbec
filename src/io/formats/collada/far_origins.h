#pragma once

#include "io/formats/collada/collada_document.h"

#include <QHash>
#include <QString>

#include <glm/glm.hpp>

namespace facetry {

/// By the name that Assimp will give the mesh.
using FarOrigins = QHash<QString, glm::dvec3>;

/// Assimp reads numbers as floats. This moves positions that lie far from zero to near it
/// while they are still exact, and returns how far it moved them.
FarOrigins takeOutOrigins(ColladaDocument& document);

} // namespace facetry
