#pragma once

#include "io/formats/gltf/read/gltf_file.h"
#include "io/import/load.h"

namespace facetry {

/// Reads a document of format version 1, whose own part is `own`. Never change what it accepts or makes of it.
Loaded readVersion1(const GltfFile& file, const QJsonObject& own);

} // namespace facetry
