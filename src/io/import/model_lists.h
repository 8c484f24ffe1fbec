#pragma once

#include <QStringList>

namespace facetry {

/// The models in a zip archive, the likeliest first. Throws an Error with the cause.
QStringList modelsInArchive(const QString& path);

/// Absolute paths, in the order of their names, with prop2 before prop10.
QStringList modelsInFolder(const QString& path);

} // namespace facetry
