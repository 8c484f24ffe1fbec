#pragma once

#include "scene/model/scene.h"

namespace facetry {

struct AdoptedClips {
    QStringList names; ///< As they are now called.
    QStringList warnings;
};

/// Adds the clips of `other` to the nodes of `scene` that have the same names, apart from a prefix such as
/// "mixamorig:". Moves are fitted to the length of the bones and to which way is up. A clip whose name says nothing
/// is called `usualName`. Nothing is added unless most of what the clips move is found.
AdoptedClips adoptClips(Scene& scene, const Scene& other, const QString& usualName);

} // namespace facetry
