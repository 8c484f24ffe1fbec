#include "scene/material/material.h"

#include "base/json_paths.h"
#include "scene/material/pbr.h"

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
    Texture derived = material.map(metal ? MapKind::MetalRoughness : MapKind::SpecularGlossiness);
    if (derived.image) {
        derived.channels = metal ? Channels::MetalRoughness : Channels::SpecularGlossiness;
    }
    material.gloss = pbr::glossOf(material.roughness);
    const auto derive = [](Texture& map, const Texture& replacement) {
        map = map.image && map.channels == Channels::Own ? map : replacement;
    };
    derive(material.map(MapKind::Gloss), derived);
    derive(material.map(MapKind::Specular), derived.usable() ? derived : Texture());
    if (metal) {
        material.specular = derived.usable() ? 1 : pbr::specularOf(material.roughness, material.metallic);
    }
}

Material nearestGltf(Material material) {
    const bool phong = material.model == MaterialModel::Phong;
    const auto statedGloss = static_cast<float>(valueAt(material.kept, HighlightPath)[u"gloss"].toDouble(-1));
    if (phong || (material.gloss != pbr::glossOf(material.roughness) && material.gloss != statedGloss)) {
        material.roughness = pbr::roughnessOf(material.gloss, material.specular);
    }
    const Texture& gloss = material.map(MapKind::Gloss);
    const bool mapped =
        gloss.usable() && gloss.channels == Channels::Own && material.model != MaterialModel::SpecularGlossiness;
    if (phong) {
        // A gloss map's values lie between 3 and 66.
        const float strength = pbr::reflectanceOf(mapped ? pbr::glossOfMap(0.5F) : material.gloss, material.specular);
        material.model = MaterialModel::MetalRoughness;
        material.metallic = 0;
        material.factors.reflectance = std::min(strength, 1.0F);
        material.factors.reflectanceColor = glm::vec3(std::max(strength, 1.0F));
    }
    material.roughness = mapped ? 1 : material.roughness;
    return material;
}

Material unlitMaterial(const Material& material) {
    Material unlit{.name = material.name,
                   .color = glm::vec3(1),
                   .opacity = material.opacity,
                   .alphaMode = material.alphaMode,
                   .alphaCutoff = material.alphaCutoff,
                   .mode = Mode::Unlit,
                   .model = MaterialModel::MetalRoughness,
                   .doubleSided = material.doubleSided};
    unlit.map(MapKind::Diffuse) = material.map(MapKind::Diffuse);
    unlit.kept.insert(u"extras", material.kept.value(u"extras"));
    setValueAt(unlit.kept, HighlightPath, QJsonValue::Undefined);
    deriveHighlight(unlit);
    return unlit;
}

void setFilter(Material& material, Filter filter) {
    for (Texture& texture : material.maps) {
        if (texture.image && texture.sampling.filter != filter) {
            texture.sampling.filter = filter;
            texture.sampling.minify.reset();
        }
    }
}

void setMetalRoughness(Material& material, float Material::*member, float value) {
    if (material.model == MaterialModel::Phong) {
        material = nearestGltf(material);
    }
    material.*member = value;
    deriveHighlight(material);
}

} // namespace facetry
