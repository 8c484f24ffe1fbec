#pragma once

#include "base/text.h"

#include <array>

namespace facetry {

enum class MapKind {
    Diffuse,
    Specular,
    Gloss,
    Emissive,
    Normal,
    Occlusion,
    MetalRoughness,
    SpecularGlossiness,
    Reflectance,
    ReflectanceColor,
    Clearcoat,
    ClearcoatRoughness,
    ClearcoatNormal,
    Transmission
};

enum class MapValues { Colors, Numbers };

struct MapInfo {
    MapKind kind;
    const char* key;        ///< In looks and documents, and the name of its sampler in the shaders.
    const char* define;     ///< In the shaders, its place among the UVs. Null if it is drawn through a derived map.
    const char* gltfPath;   ///< In a glTF material. Null if glTF has no such map.
    const char* mtlKeyword; ///< Null if the Phong formats have no such map.
    MapValues values;
    const char* untranslatedTitle;

    QString title() const { return Text::tr(untranslatedTitle); }
    bool isPhong() const { return mtlKeyword != nullptr; }
};

// In the order of the enum.
inline constexpr std::array AllMaps{
    MapInfo{MapKind::Diffuse, "diffuseMap", "DIFFUSE_MAP", "pbrMetallicRoughness/baseColorTexture", "map_Kd",
            MapValues::Colors, QT_TRANSLATE_NOOP("facetry::Text", "Diffuse maps")},
    MapInfo{MapKind::Specular, "specularMap", "SPECULAR_MAP", nullptr, "map_Ks", MapValues::Numbers,
            QT_TRANSLATE_NOOP("facetry::Text", "Specular maps")},
    MapInfo{MapKind::Gloss, "glossMap", "GLOSS_MAP", nullptr, "map_Ns", MapValues::Numbers,
            QT_TRANSLATE_NOOP("facetry::Text", "Gloss maps")},
    MapInfo{MapKind::Emissive, "emissiveMap", "EMISSIVE_MAP", "emissiveTexture", "map_Ke", MapValues::Colors,
            QT_TRANSLATE_NOOP("facetry::Text", "Emissive maps")},
    MapInfo{MapKind::Normal, "normalMap", "NORMAL_MAP", "normalTexture", "map_Bump", MapValues::Numbers,
            QT_TRANSLATE_NOOP("facetry::Text", "Normal maps")},
    MapInfo{MapKind::Occlusion, "occlusionMap", "OCCLUSION_MAP", "occlusionTexture", nullptr, MapValues::Numbers,
            QT_TRANSLATE_NOOP("facetry::Text", "Occlusion maps")},
    MapInfo{MapKind::MetalRoughness, "metalRoughnessMap", "METAL_ROUGHNESS_MAP",
            "pbrMetallicRoughness/metallicRoughnessTexture", nullptr, MapValues::Numbers,
            QT_TRANSLATE_NOOP("facetry::Text", "Metal and roughness maps")},
    MapInfo{MapKind::SpecularGlossiness, "specularGlossinessMap", nullptr,
            "extensions/KHR_materials_pbrSpecularGlossiness/specularGlossinessTexture", nullptr, MapValues::Numbers,
            QT_TRANSLATE_NOOP("facetry::Text", "Specular and glossiness maps")},
    MapInfo{MapKind::Reflectance, "reflectanceMap", "REFLECTANCE_MAP",
            "extensions/KHR_materials_specular/specularTexture", nullptr, MapValues::Numbers,
            QT_TRANSLATE_NOOP("facetry::Text", "Reflectance maps")},
    MapInfo{MapKind::ReflectanceColor, "reflectanceColorMap", "REFLECTANCE_COLOR_MAP",
            "extensions/KHR_materials_specular/specularColorTexture", nullptr, MapValues::Colors,
            QT_TRANSLATE_NOOP("facetry::Text", "Reflection colour maps")},
    MapInfo{MapKind::Clearcoat, "clearcoatMap", "CLEARCOAT_MAP", "extensions/KHR_materials_clearcoat/clearcoatTexture",
            nullptr, MapValues::Numbers, QT_TRANSLATE_NOOP("facetry::Text", "Clearcoat maps")},
    MapInfo{MapKind::ClearcoatRoughness, "clearcoatRoughnessMap", "CLEARCOAT_ROUGHNESS_MAP",
            "extensions/KHR_materials_clearcoat/clearcoatRoughnessTexture", nullptr, MapValues::Numbers,
            QT_TRANSLATE_NOOP("facetry::Text", "Clearcoat roughness maps")},
    MapInfo{MapKind::ClearcoatNormal, "clearcoatNormalMap", "CLEARCOAT_NORMAL_MAP",
            "extensions/KHR_materials_clearcoat/clearcoatNormalTexture", nullptr, MapValues::Numbers,
            QT_TRANSLATE_NOOP("facetry::Text", "Clearcoat normal maps")},
    MapInfo{MapKind::Transmission, "transmissionMap", "TRANSMISSION_MAP",
            "extensions/KHR_materials_transmission/transmissionTexture", nullptr, MapValues::Numbers,
            QT_TRANSLATE_NOOP("facetry::Text", "Transmission maps")},
};

constexpr const MapInfo& mapInfo(MapKind kind) {
    return AllMaps.at(static_cast<size_t>(kind));
}

} // namespace facetry
