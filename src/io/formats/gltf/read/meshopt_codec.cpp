#include "io/formats/gltf/read/meshopt_codec.h"

#include <QtEndian>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <utility>

namespace facetry {
namespace {

using PackedBytes = std::span<const std::uint8_t>;

unsigned twoBitsAt(PackedBytes bytes, size_t place) {
    return (bytes[place / 4] >> (place % 4 * 2)) & 3U;
}

/// Reads the differences between elements. They lie in blocks, byte by byte of the element, in groups of 16.
class DeltaReader {
public:
    explicit DeltaReader(PackedBytes bytes) : m_rest(bytes) {}

    bool endedExactly() const { return m_rest.empty() && !m_overrun; }

    void readBlock(std::span<std::uint8_t> block, size_t stride) {
        const size_t count = block.size() / stride;
        const PackedBytes controls = take(stride / 4);
        for (size_t byte = 0; byte < stride; ++byte) {
            std::array<std::uint8_t, LargestBlock> deltas{};
            readColumn(twoBitsAt(controls, byte), count, deltas);
            for (size_t element = 0; element < count; ++element) {
                block[element * stride + byte] = deltas[element];
            }
        }
    }

    static constexpr size_t LargestBlock = 256;
    static constexpr size_t Group = 16;

private:
    /// Zeros past the end.
    PackedBytes take(size_t count) {
        static constexpr std::array<std::uint8_t, LargestBlock> Zeros{};
        if (count > m_rest.size()) {
            m_overrun = true;
            return std::span(Zeros).first(count);
        }
        return std::exchange(m_rest, m_rest.subspan(count)).first(count);
    }

    void readColumn(unsigned control, size_t count, std::span<std::uint8_t> deltas) {
        constexpr unsigned AllZero = 2;
        constexpr unsigned Literal = 3;
        constexpr std::array<unsigned, 5> Widths{0, 1, 2, 4, 8};
        if (control == Literal) {
            std::ranges::copy(take(count), deltas.begin());
        } else if (control != AllZero) {
            const size_t groups = (count + Group - 1) / Group;
            const PackedBytes header = take((groups + 3) / 4);
            for (size_t group = 0; group < groups; ++group) {
                readGroup(Widths[control + twoBitsAt(header, group)], deltas.subspan(group * Group, Group));
            }
        }
    }

    void readGroup(unsigned bits, std::span<std::uint8_t> deltas) {
        const PackedBytes packed = take(Group * bits / 8);
        const unsigned allSet = (1U << bits) - 1;
        for (unsigned at = 0; at < Group && bits > 0; ++at) {
            const unsigned shift = bits == 1 ? at % 8 : 8 - bits - at * bits % 8;
            const unsigned delta = (packed[at * bits / 8] >> shift) & allSet;
            // That stands for one that did not fit, and follows the group.
            deltas[at] = delta == allSet && bits < 8 ? take(1)[0] : static_cast<std::uint8_t>(delta);
        }
    }

    PackedBytes m_rest;
    bool m_overrun = false;
};

/// Adds each zigzag-coded part of `delta` to the same part of `previous`.
std::uint32_t plusZigzags(std::uint32_t previous, std::uint32_t delta, unsigned bits) {
    const std::uint32_t mask = (1U << bits) - 1;
    std::uint32_t sum = 0;
    for (unsigned shift = 0; shift < 32; shift += bits) {
        const std::uint32_t coded = (delta >> shift) & mask;
        const std::uint32_t step = (coded & 1U) != 0 ? ~(coded >> 1U) : coded >> 1U;
        sum |= (((previous >> shift) + step) & mask) << shift;
    }
    return sum;
}

template <typename Component> void decodeColors(std::span<std::uint8_t> elements) {
    using Signed = std::make_signed_t<Component>;
    for (size_t first = 0; first < elements.size(); first += 4 * sizeof(Component)) {
        std::array<Component, 4> stored{};
        qFromLittleEndian<Component>(&elements[first], 4, stored.data());
        // The highest set bit of the alpha says how many bits there are.
        const unsigned full = std::max((1U << std::bit_width(stored[3])) - 1, 1U);
        const double luma = stored[0];
        const double orange = static_cast<Signed>(stored[1]);
        const double green = static_cast<Signed>(stored[2]);
        const unsigned halfAlpha = stored[3] & (full >> 1U);
        const std::array<double, 4> color{luma + orange - green, luma + green, luma - orange - green,
                                          static_cast<double>(halfAlpha << 1U | (halfAlpha & 1U))};
        std::ranges::transform(color, stored.begin(), [&](double part) {
            return static_cast<Component>(
                std::lround(std::clamp(part / full, 0.0, 1.0) * std::numeric_limits<Component>::max()));
        });
        qToLittleEndian<Component>(stored.data(), 4, &elements[first]);
    }
}

} // namespace

bool decodeVertexCodec1(PackedBytes packed, size_t stride, std::span<std::uint8_t> elements) {
    const size_t tailSize = stride + stride / 4;
    const size_t paddedTail = std::max<size_t>(tailSize, 24);
    if (packed.size() < 1 + paddedTail) {
        return false;
    }
    DeltaReader reader(packed.subspan(1, packed.size() - 1 - paddedTail));
    const size_t block =
        std::min(8192 / stride / DeltaReader::Group * DeltaReader::Group, DeltaReader::LargestBlock) * stride;
    for (size_t first = 0; first < elements.size(); first += block) {
        reader.readBlock(elements.subspan(first, std::min(block, elements.size() - first)), stride);
    }
    // The tail has the element before the first, and how each four bytes differ from those before.
    const PackedBytes tail = packed.last(tailSize);
    for (size_t channel = 0; channel < stride / 4; ++channel) {
        const unsigned mode = tail[stride + channel];
        const bool xors = (mode & 15U) == 2;
        if (mode > 1 && !xors) {
            return false;
        }
        auto value = qFromLittleEndian<std::uint32_t>(&tail[channel * 4]);
        for (size_t at = channel * 4; at < elements.size(); at += stride) {
            const auto delta = qFromLittleEndian<std::uint32_t>(&elements[at]);
            value =
                xors ? value ^ std::rotr(delta, static_cast<int>(mode >> 4U)) : plusZigzags(value, delta, 8U << mode);
            qToLittleEndian(value, &elements[at]);
        }
    }
    return reader.endedExactly();
}

void decodeColorFilter(std::span<std::uint8_t> elements, size_t stride) {
    (stride == 4 ? decodeColors<std::uint8_t> : decodeColors<std::uint16_t>)(elements);
}

} // namespace facetry
