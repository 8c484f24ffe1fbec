#pragma once

#include "io/export/exporter.h"

namespace facetry {

struct ReadBack {
    Project project; ///< In a look that shows it as an engine does, under the lights of the source's.
    size_t vertices = 0;
};

/// Exports to a temporary folder, and opens the file. Throws what either would.
ReadBack exportAndReadBack(const Project& project, const ExportOptions& options, Progress& progress);

} // namespace facetry
