#pragma once

#include "scene/scene.h"

namespace facetry {

/// Runs Assimp's exporter in this process: see exportWithAssimp(). Throws an Error with the cause.
QByteArray writeAssimpFile(const Scene& scene, const QString& format);

} // namespace facetry
