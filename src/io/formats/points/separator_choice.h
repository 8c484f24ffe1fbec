#pragma once

#include "base/progress.h"
#include "io/formats/points/field_splitter.h"

namespace facetry {

/// The one that makes points of the most lines.
Separator chooseSeparator(std::string_view text, const Progress& progress);

} // namespace facetry
