#pragma once

#include "io/formats/format.h"

#include <QIODevice>

namespace facetry {

/// `path` names the model and places its side files. Throws an Error with the cause.
Imported readPly(QByteArray bytes, const QString& path, Progress& progress);
/// It takes the scene from splitIntoParts(). With `tint`, the colours of several materials go into the vertex colours.
void writePly(const Scene& scene, bool tint, QIODevice& device, Progress& progress);

} // namespace facetry
