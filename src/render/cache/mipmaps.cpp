#include "render/cache/mipmaps.h"

#include "base/parallel.h"
#include "geometry/math/color.h"

#include <array>
#include <span>

namespace facetry {
namespace {

/// Between bytes and linear values that can be added up.
struct Transfer {
    static constexpr unsigned Full = 8191;

    explicit Transfer(bool srgb) {
        for (size_t byte = 0; byte < linear.size(); ++byte) {
            const float value = static_cast<float>(byte) / 255;
            linear[byte] = static_cast<std::uint16_t>(std::lround((srgb ? srgbToLinear(value) : value) * Full));
        }
        for (size_t amount = 0; amount < bytes.size(); ++amount) {
            const float value = static_cast<float>(amount) / Full;
            bytes[amount] = static_cast<uchar>(std::lround((srgb ? linearToSrgb(value) : value) * 255));
        }
    }

    std::array<std::uint16_t, 256> linear{};
    std::array<uchar, Full + 1> bytes{};
};

/// The first of the two texels round the middle of one in the next level.
int firstUnder(int texel, int side, int nextSide) {
    return side == 2 * nextSide ? 2 * texel : std::max(static_cast<int>((texel + 0.5) * side / nextSide - 0.5), 0);
}

/// `step` leads from a texel to its right neighbour, in bytes.
void halveRow(const uchar* upper, const uchar* lower, std::span<const int> columns, ptrdiff_t step,
              const Transfer& transfer, glm::u8vec4* out) {
    for (const ptrdiff_t column : columns) {
        const uchar* const above = upper + 4 * column;
        const uchar* const below = lower + 4 * column;
        const auto mean = [&](int at) {
            const auto& linear = transfer.linear;
            const unsigned sum =
                linear[above[at]] + linear[above[at + step]] + linear[below[at]] + linear[below[at + step]];
            return transfer.bytes[(sum + 2) / 4];
        };
        const int alpha = above[3] + above[3 + step] + below[3] + below[3 + step];
        *out++ = {mean(0), mean(1), mean(2), (alpha + 2) >> 2};
    }
}

QImage halved(const QImage& pixels, const Transfer& transfer) {
    QImage half(std::max(pixels.width() / 2, 1), std::max(pixels.height() / 2, 1), QImage::Format_RGBA8888);
    if (half.isNull()) {
        throw std::bad_alloc();
    }
    std::vector<int> columns(half.width());
    for (int x = 0; x < half.width(); ++x) {
        columns[x] = firstUnder(x, pixels.width(), half.width());
    }
    auto* const texels = reinterpret_cast<glm::u8vec4*>(half.bits());
    const auto halveRows = [&](size_t begin, size_t end) {
        for (size_t y = begin; y < end; ++y) {
            const int row = firstUnder(static_cast<int>(y), pixels.height(), half.height());
            halveRow(pixels.constScanLine(row), pixels.constScanLine(std::min(row + 1, pixels.height() - 1)), columns,
                     pixels.width() > 1 ? 4 : 0, transfer, texels + y * columns.size());
        }
    };
    parallelRanges(half.height(), halveRows, 512);
    return half;
}

} // namespace

std::vector<QImage> mipmapsOf(QImage pixels, bool srgb, int first) {
    static const std::array transfers{Transfer(false), Transfer(true)};
    std::vector<QImage> levels;
    for (int level = 0; pixels.width() > 1 || pixels.height() > 1; ++level) {
        if (level >= first) {
            levels.push_back(pixels);
        }
        pixels = halved(pixels, transfers.at(static_cast<size_t>(srgb)));
    }
    levels.push_back(pixels);
    return levels;
}

} // namespace facetry
