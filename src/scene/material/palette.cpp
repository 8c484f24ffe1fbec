#include "scene/material/palette.h"

#include <bit>

namespace facetry {
namespace {

int columnsFor(size_t swatches) {
    return static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::ceil(std::sqrt(swatches)))));
}

} // namespace

glm::vec2 Palette::uvOf(size_t swatch) const {
    const auto columns = static_cast<size_t>(columnsFor(colors.size()));
    return (glm::vec2(glm::ivec2(swatch % columns, swatch / columns)) + 0.5F) / static_cast<float>(columns);
}

Texture Palette::texture(Index uvSet) const {
    // Wide swatches survive an engine's filtering and compression.
    constexpr int UsualLargestSide = 2048;
    const int columns = columnsFor(colors.size());
    const int swatchSide = std::clamp(UsualLargestSide / columns, 2, 8);
    QImage pixels(QSize(1, 1) * columns * swatchSide, QImage::Format_RGBA8888);
    if (pixels.isNull()) {
        throw std::bad_alloc();
    }
    for (int y = 0; y < pixels.height(); ++y) {
        auto* const row = reinterpret_cast<glm::u8vec4*>(pixels.scanLine(y));
        for (int x = 0; x < pixels.width(); ++x) {
            row[x] = toBytes(colors[std::min<size_t>(y / swatchSide * columns + x / swatchSide, colors.size() - 1)]);
        }
    }
    return {Image::ofPixels("palette.png", pixels),
            {.filter = Filter::Pixelated, .uvSet = static_cast<int>(uvSet), .minify = Minify::Nearest}};
}

} // namespace facetry
