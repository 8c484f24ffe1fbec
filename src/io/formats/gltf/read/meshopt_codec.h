#pragma once

#include <cstdint>
#include <span>

namespace facetry {

// What KHR_meshopt_compression adds to the EXT one, which is all that meshoptimizer 0.18 knows.

constexpr std::uint8_t VertexCodec1 = 0xa1;

/// `packed` starts with VertexCodec1, and `stride` is a multiple of 4 up to 256. False if it is damaged.
bool decodeVertexCodec1(std::span<const std::uint8_t> packed, size_t stride, std::span<std::uint8_t> elements);

/// Turns YCoCg colours into RGB. `stride` is 4 or 8.
void decodeColorFilter(std::span<std::uint8_t> elements, size_t stride);

} // namespace facetry
