#pragma once

#include "io/formats/format.h"

#include <QIODevice>

namespace facetry {

/// `path` names the model and places its side files. Throws an Error with the cause.
Imported readObj(QByteArray bytes, const QString& path, Progress& progress);

/// Takes the scene from splitIntoParts(). Assimp's writer has only floats, which cannot put a far origin back.
void writeObj(const Scene& scene, const QString& library, QIODevice& device, Progress& progress);
/// The text of the MTL file. Its images are added to `files`.
QByteArray writeMtl(const Scene& scene, ExportFiles& files);

} // namespace facetry
