#pragma once

#include "io/import/imported.h"

namespace facetry {

/// How many pixels of an image have each kind of alpha.
struct AlphaUse {
    explicit AlphaUse(const Image& image);

    bool isSolid() const { return clear + partial == 0; }
    bool isCutOut() const { return clear > 0 && solid > 0 && 4 * partial < clear + solid; }

    qint64 clear = 0;
    qint64 partial = 0;
    qint64 solid = 0;
};

/// Finds, decodes and converts the requested images, and sets them in the materials.
/// One that is missing or unreadable becomes a warning.
void resolveTextures(Imported& imported, const QString& modelPath, Progress& progress);

} // namespace facetry
