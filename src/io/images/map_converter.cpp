#include "io/images/map_converter.h"

#include "scene/material/pbr.h"

#include <QRegularExpression>

namespace facetry {

template <typename Change>
Texture MapConverter::convert(const Texture& from, Conversion conversion, const glm::vec3& factors,
                              const Change& change) {
    if (!from.image || from.image->pixels().isNull()) {
        return {from.image, from.sampling};
    }
    ImagePtr& image = m_converted[{from.image, conversion, from.channels, factors.x, factors.y, factors.z}];
    if (!image) {
        image = mapPixels(*from.image,
                          [&](const glm::vec4& pixel, int /*x*/, int /*y*/) { return change(pixel / 255.0F); });
    }
    return {image, from.sampling};
}

Texture MapConverter::glossMap(const Texture& derived, float roughness) {
    return convert(derived, Conversion::Gloss, glm::vec3(roughness), [&](const glm::vec4& texel) {
        const float own =
            derived.channels == Channels::MetalRoughness ? texel.g * roughness : 1 - texel.a * (1 - roughness);
        return greyPixel(pbr::mapOfGloss(pbr::glossOf(own)));
    });
}

Texture MapConverter::roughnessMap(const Texture& gloss, float specular) {
    return convert(gloss, Conversion::Roughness, glm::vec3(specular), [&](const glm::vec4& texel) {
        return glm::u8vec4(255, toByte(pbr::roughnessOf(pbr::glossOfMap(texel.r), specular)), 255, 255);
    });
}

Texture MapConverter::reflectanceMap(const Texture& specular) {
    return convert(specular, Conversion::Reflectance, {},
                   [](const glm::vec4& texel) { return glm::u8vec4(255, 255, 255, toByte(texel.r)); });
}

Texture MapConverter::tinted(const Texture& map, const glm::vec3& color) {
    std::array<glm::vec3, 256> products{};
    for (size_t level = 0; level < products.size(); ++level) {
        products[level] = linearToSrgb(srgbToLinear(glm::vec3(static_cast<float>(level) / 255)) * srgbToLinear(color));
    }
    return convert(map, Conversion::Tint, color, [&](const glm::vec4& texel) {
        const auto channel = [&](int at) { return toByte(products[toByte(texel[at])][at]); };
        return glm::u8vec4(channel(0), channel(1), channel(2), toByte(texel.a));
    });
}

Texture MapConverter::cutOut(const Texture& map, float cutoff) {
    return convert(map, Conversion::CutOut, glm::vec3(cutoff), [&](const glm::vec4& texel) {
        return glm::u8vec4(toByte(texel.r), toByte(texel.g), toByte(texel.b), texel.a < cutoff ? 0 : 255);
    });
}

Texture MapConverter::greyMap(const Texture& map, int channel, float factor, const QString& suffix) {
    static const QRegularExpression ending(R"((_roughness|_metal)?(_\d+)?(\.[^./\\]*)?$)");
    const glm::vec3 factors(channel, factor, 0);
    ImagePtr& image = m_converted[{map.image, Conversion::Grey, map.channels, factors.x, factors.y, factors.z}];
    if (!image && !map.image->pixels().isNull()) {
        const ImagePtr grey = mapPixels(*map.image, [&](const glm::vec4& pixel, int /*x*/, int /*y*/) {
            return greyPixel(pixel[channel] / 255 * factor);
        });
        image = Image::ofPixels(QString(map.image->path).remove(ending) + suffix + ".png", grey->pixels());
    }
    return {image, map.sampling};
}

void MapConverter::makePhongMaps(Material& material) {
    if (Texture& gloss = material.map(MapKind::Gloss); gloss.channels != Channels::Own) {
        gloss = glossMap(gloss, material.roughness);
    }
    Texture& specular = material.map(MapKind::Specular);
    if (specular.channels == Channels::MetalRoughness) {
        specular = convert(
            specular, Conversion::Specular, {material.roughness, material.metallic, 0}, [&](const glm::vec4& texel) {
                return greyPixel(pbr::specularOf(texel.g * material.roughness, texel.b * material.metallic));
            });
    }
    specular.channels = Channels::Own;
}

} // namespace facetry
