#pragma once

#include "base/progress.h"
#include "scene/model/scene.h"

#include <QIODevice>

namespace facetry {

/// Collada 1.4.1. The scene has been through splitIntoParts(), and each image has a file name as its path.
void writeCollada(const Scene& scene, QIODevice& device, Progress& progress);

} // namespace facetry
