#pragma once

#include <glm/glm.hpp>

#include <array>

namespace facetry {

/// The numbers of a glTF material beyond colour, metal and roughness. The defaults are glTF's.
struct Factors {
    float emissiveStrength = 1;
    float normalScale = 1;
    float occlusionStrength = 1;
    float ior = 1.5F;
    float reflectance = 1; ///< glTF's specular factor.
    float clearcoat = 0;
    float clearcoatRoughness = 0;
    float transmission = 0;
    glm::vec3 reflectanceColor{1}; ///< Linear. It may be over 1.

    bool operator==(const Factors&) const = default;
};

struct FactorInfo {
    float Factors::*member;
    const char* key; ///< In documents, and the name of its uniform and of its widget.
    const char* gltfPath;
    double least;
    double most;
};

inline constexpr std::array AllFactors{
    FactorInfo{&Factors::emissiveStrength, "emissiveStrength",
               "extensions/KHR_materials_emissive_strength/emissiveStrength", 0, 1e6},
    FactorInfo{&Factors::normalScale, "normalScale", "normalTexture/scale", -100, 100},
    FactorInfo{&Factors::occlusionStrength, "occlusionStrength", "occlusionTexture/strength", 0, 1},
    FactorInfo{&Factors::ior, "ior", "extensions/KHR_materials_ior/ior", 1, 1000},
    FactorInfo{&Factors::reflectance, "reflectance", "extensions/KHR_materials_specular/specularFactor", 0, 1},
    FactorInfo{&Factors::clearcoat, "clearcoat", "extensions/KHR_materials_clearcoat/clearcoatFactor", 0, 1},
    FactorInfo{&Factors::clearcoatRoughness, "clearcoatRoughness",
               "extensions/KHR_materials_clearcoat/clearcoatRoughnessFactor", 0, 1},
    FactorInfo{&Factors::transmission, "transmission", "extensions/KHR_materials_transmission/transmissionFactor", 0,
               1},
};

constexpr double MostReflectanceColor = 1000;

} // namespace facetry
