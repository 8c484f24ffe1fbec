#pragma once

#include "io/imported.h"

#include <QDataStream>

namespace facetry {

// How a scene crosses the pipe to and from the worker. Both ends are the same program, so arrays go as they
// lie in memory. Images go by their path alone, and weights not at all.

void writeImported(QDataStream& stream, Imported& imported);
/// Throws an Error if the data is incomplete or does not make sense.
Imported readImported(QDataStream& stream);

} // namespace facetry
