#include "scene/material.h"

#include "scene/pbr.h"

namespace facetry {

Material defaultMaterial(bool coloured) {
    Material material;
    if (coloured) {
        material.color = glm::vec3(1);
    }
    return material;
}

Material gltfDefaultMaterial(bool coloured) {
    Material material = defaultMaterial(coloured);
    material.doubleSided = false;
    return material;
}

bool isGltfDefault(Material material) {
    material.mode = material.mode == Mode::Unlit ? material.mode : std::nullopt;
    material.blend.reset();
    return material == gltfDefaultMaterial(true) || material == gltfDefaultMaterial(false);
}

void deriveHighlight(Material& material) {
    const bool metal = material.model == MaterialModel::MetalRoughness;
    Texture standIn = material.map(metal ? MapKind::MetalRoughness : MapKind::SpecularGlossiness);
    if (standIn.image) {
        standIn.channels = metal ? Channels::MetalRoughness : Channels::SpecularGlossiness;
    }
    material.gloss = pbr::glossOf(material.roughness);
    material.map(MapKind::Gloss) = standIn;
    material.map(MapKind::Specular) = standIn.usable() ? standIn : Texture();
    if (metal) {
        material.specular = standIn.usable() ? 1 : pbr::specularOf(material.roughness, material.metallic);
    }
}

} // namespace facetry
