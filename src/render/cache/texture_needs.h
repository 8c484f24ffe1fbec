#pragma once

#include "render/cache/texture_cache.h"
#include "render/frame.h"

namespace facetry {

/// The maps that the whole view reads and the cache lacks, with how much of each it can show. A level that is left
/// out would have been read by no more than a thousandth of the map's pixels.
TextureNeeds textureNeedsOf(const Frame& frame, const TextureCache& cache);

} // namespace facetry
