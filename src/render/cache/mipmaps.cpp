#include "render/cache/mipmaps.h"

#include "base/parallel.h"
#include "geometry/math/color.h"

#include <array>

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

QImage halved(const QImage& pixels, const Transfer& transfer) {
    QImage half(std::max(pixels.width() / 2, 1), std::max(pixels.height() / 2, 1), QImage::Format_RGBA8888);
    if (half.isNull()) {
        throw std::bad_alloc();
    }
    uchar* const bits = half.bits();
    const int width = half.width();
    const int wide = pixels.width();
    const int right = wide > 1 ? 4 : 0;
    const auto halveRows = [&](size_t begin, size_t end) {
        const std::uint16_t* const linear = transfer.linear.data();
        const uchar* const bytes = transfer.bytes.data();
        for (size_t y = begin; y < end; ++y) {
            const int row = firstUnder(static_cast<int>(y), pixels.height(), half.height());
            const uchar* const upper = pixels.constScanLine(row);
            const uchar* const lower = pixels.constScanLine(std::min(row + 1, pixels.height() - 1));
            auto* const out = reinterpret_cast<glm::u8vec4*>(bits) + y * width;
            for (int x = 0; x < width; ++x) {
                const int left = firstUnder(x, wide, width) * 4;
                const auto mean = [&](int at) {
                    return bytes[(linear[upper[at]] + linear[upper[at + right]] + linear[lower[at]] +
                                  linear[lower[at + right]] + 2U) /
                                 4];
                };
                const int alpha = upper[left + 3] + upper[left + 3 + right] + lower[left + 3] + lower[left + 3 + right];
                out[x] = {mean(left), mean(left + 1), mean(left + 2), (alpha + 2) / 4};
            }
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
