#pragma once

#include "io/formats/format.h"

#include <QIODevice>

namespace facetry {

/// `path` names the model and places its side files. Throws an Error with the cause.
Imported readObj(QByteArray bytes, const QString& path, Progress& progress);

// These take the scene from splitIntoParts(). Assimp's writer has only floats, which cannot put a far origin back.
void writeObj(const Scene& scene, const QString& library, QIODevice& device, Progress& progress);
QByteArray mtlText(const Scene& scene);

} // namespace facetry
