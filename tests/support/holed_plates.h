#pragma once

#include <QByteArray>

namespace facetry::test {

/// A Collada file of square plates that face +Z. Each has just enough cells of size 1, and a hole is half as wide.
QByteArray holedPlates(int plates, int holesInEach);

} // namespace facetry::test
