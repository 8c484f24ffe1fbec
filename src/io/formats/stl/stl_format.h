#pragma once

#include "io/formats/format.h"

#include <QIODevice>

namespace facetry {

/// `path` names the model and places its side files. Throws an Error with the cause.
Imported readStl(QByteArray bytes, const QString& path, Progress& progress);
void writeStl(const Scene& scene, QIODevice& device, Progress& progress);

/// Whether a file of `size` bytes that begins with `start` is exactly as long as its STL header says.
bool isExactBinaryStl(std::string_view start, size_t size);

} // namespace facetry
