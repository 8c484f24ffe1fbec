#include "io/export/plain_materials.h"

#include "io/images/map_converter.h"
#include "io/images/textures.h"

namespace facetry {
namespace {

void restateHighlight(Material& material, const Capacity& holds, MapConverter& converter) {
    if (!holds.metalRoughness || material.model != MaterialModel::MetalRoughness) {
        converter.makePhongMaps(material);
        material.model = MaterialModel::Phong;
        material.map(MapKind::MetalRoughness) = {};
        return;
    }
    material = nearestGltf(material);
    if (const Texture gloss = std::exchange(material.map(MapKind::Gloss), {});
        gloss.usable() && gloss.channels == Channels::Own) {
        material.map(MapKind::MetalRoughness) = converter.roughnessMap(gloss, material.specular);
    }
    if (Texture& specular = material.map(MapKind::Specular); specular.channels != Channels::Own) {
        specular = {};
    }
}

/// These formats have no alpha mode, and their readers go by the image.
void restateAlpha(Material& material, MapConverter& converter) {
    Texture& diffuse = material.map(MapKind::Diffuse);
    const bool hasAlpha = diffuse.usable() && diffuse.image->mayHaveAlpha() && !diffuse.image->pixels().isNull();
    if (material.alphaMode == AlphaMode::Mask) {
        const float cutoff = material.alphaCutoff / std::max(material.opacity, 1e-6F);
        if (hasAlpha && (cutoff != 0.5F || !AlphaUse(*diffuse.image).isCutOut())) {
            diffuse = converter.cutOut(diffuse, cutoff);
        }
        material.opacity = hasAlpha || cutoff <= 1 ? 1 : 0;
    } else if (hasAlpha && !material.translucent()) {
        // Where a Phong material came from, alpha that is no cut-out was other data, and it stays.
        const AlphaUse use(*diffuse.image);
        if (material.model == MaterialModel::Phong ? use.isCutOut() : !use.isSolid()) {
            diffuse = converter.cutOut(diffuse, 0);
        }
    }
}

void restateColors(Material& material, const Capacity& holds, MapConverter& converter) {
    if (float& strength = material.factors.emissiveStrength; strength < 1) {
        material.emissive = linearToSrgb(srgbToLinear(material.emissive) * std::exchange(strength, 1));
    }
    for (const auto& [kind, member] :
         {std::pair(MapKind::Diffuse, &Material::color), std::pair(MapKind::Emissive, &Material::emissive)}) {
        Texture& map = material.map(kind);
        glm::vec3& color = material.*member;
        // Readers take black under a map for no colour at all.
        if (map.usable() && holds.map(mapInfo(kind)) && color != glm::vec3(1) &&
            (!holds.tints || color == glm::vec3(0))) {
            map = converter.tinted(map, std::exchange(color, glm::vec3(1)));
        }
    }
}

} // namespace

void makePlainMaterials(Scene& scene, const Capacity& holds) {
    MapConverter converter;
    for (Material& material : scene.materials) {
        if (holds.surfaces) {
            restateAlpha(material, converter);
            restateColors(material, holds, converter);
            restateHighlight(material, holds, converter);
        }
        material.kept = {};
    }
}

} // namespace facetry
