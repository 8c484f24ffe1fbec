#pragma once

#include "geometry/math/color.h"
#include "scene/look/mode.h"
#include "scene/material/factors.h"
#include "scene/material/image.h"
#include "scene/material/maps.h"
#include "scene/reload/lineage.h"

#include <QString>

#include <array>
#include <optional>

namespace facetry {

enum class Wrap { Repeat, Clamp, Mirror };
enum class Filter { Smooth, Pixelated };
/// How a distant image is sampled: within a mipmap, then between them. The names are OpenGL's.
enum class Minify {
    Nearest,
    Linear,
    NearestMipmapNearest,
    LinearMipmapNearest,
    NearestMipmapLinear,
    LinearMipmapLinear
};

/// How an image lies on a surface. The transform is glTF's: scale, then rotate, then offset.
struct Sampling {
    Wrap wrapU = Wrap::Repeat;
    Wrap wrapV = Wrap::Repeat;
    Filter filter = Filter::Smooth;
    int uvSet = 0;
    glm::vec2 offset{0};
    glm::vec2 scale{1};
    float rotation = 0;
    std::optional<Minify> minify; ///< By default like `filter`, between mipmaps.

    bool operator==(const Sampling&) const = default;
    Minify chosenMinify() const {
        return minify.value_or(filter == Filter::Smooth ? Minify::LinearMipmapLinear : Minify::NearestMipmapLinear);
    }
    bool transforms() const { return offset != glm::vec2(0) || scale != glm::vec2(1) || rotation != 0; }
    glm::mat3 matrix() const {
        const float c = std::cos(rotation);
        const float s = std::sin(rotation);
        return {glm::vec3(c, -s, 0) * scale.x, glm::vec3(s, c, 0) * scale.y, glm::vec3(offset, 1)};
    }
};

/// What the channels of a specular or gloss map mean. One that stands in for a map of a glTF material shares
/// its image, and is converted when it is drawn or exported.
enum class Channels { Own, MetalRoughness, SpecularGlossiness };

struct Texture {
    ImagePtr image;
    Sampling sampling;
    Channels channels = Channels::Own;

    bool operator==(const Texture&) const = default;
    bool usable() const { return image && image->found(); }
};

enum class AlphaMode { Opaque, Mask, Blend };

enum class MaterialModel { Phong, MetalRoughness, SpecularGlossiness };

/// Colours are sRGB. In a model other than Phong, the specular, the gloss and their maps follow from the model's
/// own values: see deriveHighlight().
struct Material {
    QString name;
    glm::vec3 color = rgb(0xcccccc);
    glm::vec3 emissive{0};
    float specular = 0.3F;
    float gloss = 32;
    float opacity = 1;
    AlphaMode alphaMode = AlphaMode::Opaque;
    float alphaCutoff = 0.5F;
    std::array<Texture, AllMaps.size()> maps;
    std::optional<Mode> mode;   ///< Overrides the look's.
    std::optional<float> blend; ///< Overrides the look's.
    MaterialModel model = MaterialModel::Phong;
    float metallic = 0;
    float roughness = 1;
    Factors factors;
    bool doubleSided = true;
    QJsonObject kept; ///< The whole glTF material. Export rewrites only the values that were changed.
    Lineage lineage;

    bool operator==(const Material&) const = default;
    Texture& map(MapKind kind) { return maps[static_cast<size_t>(kind)]; }
    const Texture& map(MapKind kind) const { return maps[static_cast<size_t>(kind)]; }
    bool translucent() const {
        return alphaMode == AlphaMode::Blend || (alphaMode == AlphaMode::Opaque && opacity < 1);
    }
};

/// For faces that have none: white under vertex colours or a texture, grey otherwise.
Material defaultMaterial(bool coloured);

/// The same for a glTF primitive. Its export names no material either, unless this one is changed.
Material gltfDefaultMaterial(bool coloured);
bool isGltfDefault(Material material);

/// Facetry's exports keep their Phong values here, in a glTF material.
constexpr QStringView HighlightPath = u"extras/facetry";

/// Sets the specular, the gloss and their maps from the values of a glTF model. Maps that the user chose stay.
void deriveHighlight(Material& material);

/// The values that a glTF export has: for a Phong material those that give the nearest highlight. The export also
/// converts the specular and gloss maps.
Material nearestGltf(Material material);

/// A white one that takes no light, with only the name, the sides, the alpha and the diffuse map of another.
Material unlitMaterial(const Material& material);

/// Of every map.
void setFilter(Material& material, Filter filter);

/// Sets the metal or the roughness of any material. A Phong one becomes the nearest glTF one first.
void setMetalRoughness(Material& material, float Material::*member, float value);

} // namespace facetry
