#pragma once

#include "scene/reload/source.h"

namespace facetry {

/// What a model's format says of its space. Most say nothing.
struct Conventions {
    QString unit;
    bool yIsUp = false;
};

/// `path` is that of the model, and empty for a shape.
Conventions conventionsOf(const QString& path, const Source& source);

} // namespace facetry
