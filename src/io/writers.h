#pragma once

#include "scene/progress.h"
#include "scene/scene.h"

#include <QIODevice>

namespace facetry {

/// Binary, in version 7.4. The images must have the names of their files as their paths.
void writeFbx(Scene scene, QIODevice& device, Progress& progress);

// Formats without a hierarchy. Assimp's own writers have only floats, which cannot put a far origin back.
// All but STL take the scene from splitIntoParts().

void writeObj(const Scene& scene, const QString& library, QIODevice& device, Progress& progress);
QByteArray mtlText(const Scene& scene);
/// With `tint`, the colours of several materials go into the vertex colours.
void writePly(const Scene& scene, bool tint, QIODevice& device, Progress& progress);
void writeStl(const Scene& scene, QIODevice& device, Progress& progress);

} // namespace facetry
