#include "io/images/map_converter.h"

#include "scene/pbr.h"

namespace facetry {

template <typename Change>
Texture MapConverter::convert(const Texture& from, MapKind to, const glm::vec2& factors, const Change& change) {
    if (!from.image || from.image->pixels().isNull()) {
        return {from.image, from.sampling};
    }
    ImagePtr& image = m_converted[{from.image, to, from.channels, factors.x, factors.y}];
    if (!image) {
        image = mapPixels(*from.image,
                          [&](const glm::vec4& pixel, int /*x*/, int /*y*/) { return change(pixel / 255.0F); });
    }
    return {image, from.sampling};
}

Texture MapConverter::glossMap(const Texture& standIn, float roughness) {
    return convert(standIn, MapKind::Gloss, {roughness, 0}, [&](const glm::vec4& texel) {
        const float own =
            standIn.channels == Channels::MetalRoughness ? texel.g * roughness : 1 - texel.a * (1 - roughness);
        return greyPixel(pbr::mapOfGloss(pbr::glossOf(own)));
    });
}

Texture MapConverter::roughnessMap(const Texture& gloss, float specular) {
    return convert(gloss, MapKind::MetalRoughness, {specular, 0}, [&](const glm::vec4& texel) {
        return glm::u8vec4(255, toByte(pbr::roughnessOf(pbr::glossOfMap(texel.r), specular)), 255, 255);
    });
}

Texture MapConverter::reflectanceMap(const Texture& specular) {
    return convert(specular, MapKind::Reflectance, {0, 0},
                   [](const glm::vec4& texel) { return glm::u8vec4(255, 255, 255, toByte(texel.r)); });
}

void MapConverter::makePhongMaps(Material& material) {
    if (Texture& gloss = material.map(MapKind::Gloss); gloss.channels != Channels::Own) {
        gloss = glossMap(gloss, material.roughness);
    }
    Texture& specular = material.map(MapKind::Specular);
    if (specular.channels == Channels::MetalRoughness) {
        specular =
            convert(specular, MapKind::Specular, {material.roughness, material.metallic}, [&](const glm::vec4& texel) {
                return greyPixel(pbr::specularOf(texel.g * material.roughness, texel.b * material.metallic));
            });
    }
    specular.channels = Channels::Own;
}

} // namespace facetry
