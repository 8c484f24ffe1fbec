#pragma once

#include "io/imported.h"

namespace facetry {

// Direct readers, for the formats where Assimp is neither right nor quick enough. `path` names the model
// and places its side files. Each throws an Error with the cause.
Imported readFbx(QByteArray bytes, const QString& path, Progress& progress);
Imported readObj(QByteArray bytes, const QString& path, Progress& progress);
Imported readPly(QByteArray bytes, const QString& path, Progress& progress);
Imported readPoints(QByteArray bytes, const QString& path, Progress& progress);
Imported read3mf(const QString& path, Progress& progress);
Imported readStl(QByteArray bytes, const QString& path, Progress& progress);

} // namespace facetry
