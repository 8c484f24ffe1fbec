#pragma once

#include "io/import/imported.h"

namespace facetry {

/// Modelling programs add a colour layer that is all black, and never show it. This removes such a layer where it
/// would hide the mesh's materials, and names it in a warning. `path` is that of the model.
void dropUnsetColors(Imported& imported, const QString& path);

} // namespace facetry
