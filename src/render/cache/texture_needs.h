#pragma once

#include "render/cache/texture_cache.h"
#include "render/frame.h"

namespace facetry {

/// The maps that the whole view reads and the cache lacks, each with the largest mipmap that a triangle in
/// view may read.
TextureNeeds textureNeedsOf(const Frame& frame, const TextureCache& cache);

} // namespace facetry
