#pragma once

#include "io/formats/gltf/read/gltf_file.h"

namespace facetry {

bool isCompressed(const GltfFile& file);

/// Replaces meshopt and Draco data with plain accessors. The decoders are other people's, so this belongs in the
/// worker process. Throws an Error with the cause.
void decompress(GltfFile& file);

} // namespace facetry
