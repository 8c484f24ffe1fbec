#pragma once

#include "io/formats/format.h"

namespace facetry {

struct MaterialLosses {
    QStringList sentences;
    QStringList values; ///< By glTF's names.
};

/// What a format with that capacity loses of a material.
MaterialLosses materialLosses(const Material& material, const Capacity& holds);

/// Whether materialLosses() speaks for this glTF extension, since the scene holds what it says.
bool isMaterialValueExtension(const QString& name);

} // namespace facetry
