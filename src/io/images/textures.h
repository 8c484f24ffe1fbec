#pragma once

#include "io/imported.h"

namespace facetry {

/// Finds, decodes and converts the requested images, and sets them in the materials.
/// One that is missing or unreadable becomes a warning.
void resolveTextures(Imported& imported, const QString& modelPath, Progress& progress);

} // namespace facetry
