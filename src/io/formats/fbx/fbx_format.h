#pragma once

#include "io/formats/format.h"

#include <QIODevice>

namespace facetry {

/// `path` names the model and places its side files. Throws an Error with the cause.
Imported readFbx(QByteArray bytes, const QString& path, Progress& progress);
void writeFbx(Scene scene, ExportFiles& files, Progress& progress);

/// Takes need names, and distinct ones.
QStringList fbxTakeNames(std::span<const Clip> clips);

} // namespace facetry
