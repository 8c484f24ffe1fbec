#pragma once

#include "support/suite.h"

namespace facetry::test {

/// Each entry is a name and its bytes. Returns the path of a.zip.
QString writeZip(const Scratch& scratch, const QList<std::pair<QByteArray, QByteArray>>& entries);

} // namespace facetry::test
