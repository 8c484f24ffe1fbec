#pragma once

#include <QStringList>

namespace facetry {

/// The models in a zip archive, the likeliest first. Throws an Error with the cause.
QStringList modelsInArchive(const QString& path);

} // namespace facetry
