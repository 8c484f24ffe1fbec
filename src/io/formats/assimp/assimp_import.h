#pragma once

#include "io/import/imported.h"

#include <assimp/Importer.hpp>

namespace facetry {

/// Runs Assimp in this process. Throws an Error with the cause.
Imported readAssimpFile(Assimp::Importer& importer, const QString& path, const QString& format);

} // namespace facetry
