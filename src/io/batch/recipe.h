#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// What was done to a whole model, as options of `convert`.
struct Recipe {
    QStringList options;
    QStringList leftOut; ///< A sentence for each kind of work that belongs to this model alone.
};

/// With the project's export settings, but not their format. It looks at all the paint.
Recipe recipeOf(const Project& project);

/// As one would type it.
QString commandLine(const QStringList& words);

} // namespace facetry
