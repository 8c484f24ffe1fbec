#include "io/formats/dxf/dxf_color.h"

#include <array>

namespace facetry {
namespace {

glm::u8vec3 bytesOfHex(unsigned hex) {
    return {hex >> 16U, hex >> 8U, hex};
}

/// AutoCAD's colour index. From 10 to 249 it has 24 hues, each in five shades that are full and then pale.
glm::u8vec3 numberedColor(int number) {
    constexpr std::array Named{0xff0000U, 0xffff00U, 0x00ff00U, 0x00ffffU, 0x0000ffU,
                               0xff00ffU, 0xffffffU, 0x808080U, 0xc0c0c0U};
    constexpr std::array<quint8, 6> Greys{0x00, 0x65, 0x66, 0x99, 0xcc, 0xff};
    constexpr std::array Shades{1.0, 0.65, 0.5, 0.3, 0.15};
    if (number < 10 || number >= 250) {
        return number < 10 ? bytesOfHex(Named.at(number - 1)) : glm::u8vec3(Greys.at(number - 250));
    }
    const int hue = number / 10 - 1;
    const glm::dvec3 full = glm::clamp(glm::abs(glm::mod(hue / 4.0 + glm::dvec3(0, 4, 2), 6.0) - 3.0) - 1.0, 0.0, 1.0);
    return (number % 2 == 0 ? full : (full + 1.0) / 2.0) * Shades.at(number % 10 / 2) * 255.0;
}

} // namespace

DxfColor DxfColor::of(const DxfRecord& record, DxfColor usual) {
    constexpr int ByLayer = 256;
    // A layer that is switched off has a negative number.
    const int number = std::abs(record.integer(62, ByLayer) % 1024);
    if (record.has(420) || (number > 0 && number < ByLayer)) {
        usual.rgbFrom = From::Itself;
        usual.value = {record.has(420) ? bytesOfHex(record.integer(420)) : numberedColor(number), usual.value.a};
    } else if (record.has(62)) {
        usual.rgbFrom = number == 0 ? From::Block : From::Layer;
    }
    // A layer has it in its extended data. The top byte says where it comes from.
    const auto transparency = static_cast<unsigned>(record.integer(record.is("layer") ? 1071 : 440));
    if (const unsigned from = transparency >> 24U; from == 1 || from == 2) {
        usual.alphaFrom = static_cast<From>(from);
        usual.value.a = static_cast<quint8>(transparency);
    }
    return usual;
}

glm::u8vec4 DxfColor::resolved(const glm::u8vec4& layer, const glm::u8vec4& block) const {
    const std::array sources{layer, block, value};
    return {glm::u8vec3(sources.at(static_cast<size_t>(rgbFrom))), sources.at(static_cast<size_t>(alphaFrom)).a};
}

} // namespace facetry
