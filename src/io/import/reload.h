#pragma once

#include "io/import/load.h"

namespace facetry {

/// The project with its model read again from `path`. The paint, the look, the steps, the edits of nodes and
/// materials, and whatever was added from elsewhere stay. Throws an Error if the file, or a texture that could be
/// read before, cannot be read.
Loaded reload(Project old, const QString& path, Progress& progress);

/// The model and its side files. None if `path` is empty.
QStringList sourceFiles(const Project& project, const QString& path);

} // namespace facetry
