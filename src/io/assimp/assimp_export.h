#pragma once

#include "scene/scene.h"

namespace facetry {

/// Runs Assimp's exporter in this process: see exportCollada(). Throws an Error with the cause.
QByteArray writeCollada(const Scene& scene);

} // namespace facetry
