#include "support/material_probe.h"

namespace facetry::test {

MaterialProbe::MaterialProbe(const Material& material, const glm::vec2& place) {
    const auto texel = [&](MapKind kind) {
        if (!material.map(kind).usable()) {
            return glm::vec4(1);
        }
        const QImage& pixels = material.map(kind).image->pixels();
        const glm::ivec2 at = place * glm::vec2(pixels.width(), pixels.height());
        const QRgb value = pixels.pixel(at.x, at.y);
        return glm::vec4(qRed(value), qGreen(value), qBlue(value), qAlpha(value)) / 255.0F;
    };
    color = srgbToLinear(material.color) * srgbToLinear(glm::vec3(texel(MapKind::Diffuse)));
    alpha = material.opacity * texel(MapKind::Diffuse).a;
    if (!material.translucent()) {
        alpha = material.alphaMode == AlphaMode::Mask && alpha < material.alphaCutoff ? 0 : 1;
    }
    emission = srgbToLinear(material.emissive) * srgbToLinear(glm::vec3(texel(MapKind::Emissive))) *
               material.factors.emissiveStrength;
    metallic = material.metallic * texel(MapKind::MetalRoughness).b;
    roughness = material.roughness * texel(MapKind::MetalRoughness).g;
    normal = texel(MapKind::Normal);
}

} // namespace facetry::test
