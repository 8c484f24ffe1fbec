#include "io/formats/3ds/studio_materials.h"

#include "io/import/linear_materials.h"
#include "io/support/text_decoding.h"

namespace facetry {
namespace {

enum MaterialChunk : quint16 {
    FloatColor = 0x10,
    ByteColor = 0x11,
    LinearByteColor = 0x12,
    LinearFloatColor = 0x13,
    WholePercent = 0x30,
    FloatPercent = 0x31,
    MaterialName = 0xA000,
    DiffuseColor = 0xA020,
    SpecularColor = 0xA030,
    Shininess = 0xA040,
    ShininessStrength = 0xA041,
    Transparency = 0xA050,
    SelfIllumination = 0xA084,
    MapFile = 0xA300,
    MapTiling = 0xA351,
    MapScaleU = 0xA354,
    MapScaleV = 0xA356,
    MapOffsetU = 0xA358,
    MapOffsetV = 0xA35A,
    MapAngle = 0xA35C
};

/// From 0 to 1.
float percentOf(const Chunk& material, MaterialChunk id, float usual) {
    const std::optional<Chunk> own = material.child(id);
    if (!own) {
        return usual;
    }
    const float percent = own->child(WholePercent) ? own->valueOf<qint16>(WholePercent, 0)
                                                   : own->valueOf<float>(FloatPercent, usual) * 100;
    return clampedTo(percent / 100);
}

Sampling samplingOfMap(const Chunk& map) {
    constexpr unsigned Mirrored = 0x2;
    constexpr unsigned Once = 0x10;
    const auto number = [&](MaterialChunk id, float usual) { return clampedTo(map.valueOf(id, usual), {-1e6, 1e6}); };
    const unsigned tiling = map.valueOf<quint16>(MapTiling, 0);
    const Wrap repeated = (tiling & Mirrored) != 0 ? Wrap::Mirror : Wrap::Repeat;
    Sampling sampling;
    sampling.wrapU = sampling.wrapV = (tiling & Once) != 0 ? Wrap::Clamp : repeated;
    // Some exporters write zero for a map that is not scaled.
    sampling.scale = {number(MapScaleU, 1), number(MapScaleV, 1)};
    sampling.scale += glm::vec2(glm::equal(sampling.scale, glm::vec2(0)));
    sampling.rotation = glm::radians(number(MapAngle, 0));
    // The file's v runs up the image, and ours down.
    sampling.offset = glm::vec2(number(MapOffsetU, 0), 1 - number(MapOffsetV, 0)) -
                      sampling.scale.y * glm::vec2(std::sin(sampling.rotation), std::cos(sampling.rotation));
    return sampling;
}

/// Returns the roles that have a map.
QList<TextureRole> requestMaps(Imported& imported, const Chunk& material) {
    static const std::map<quint16, TextureRole> roles{{0xA200, TextureRole::Diffuse}, {0xA204, TextureRole::Specular},
                                                      {0xA210, TextureRole::Opacity}, {0xA230, TextureRole::Bump},
                                                      {0xA33C, TextureRole::Gloss},   {0xA33D, TextureRole::Emissive}};
    QList<TextureRole> mapped;
    for (const Chunk& map : material.children()) {
        // These are the reflection and the second diffuse map.
        imported.scene.leftOut.otherMaps |= map.id() == 0xA220 || map.id() == 0xA33A;
        const QByteArray name = roles.contains(map.id()) ? bytesOf(map.childOrEmpty(MapFile).takeName()) : QByteArray();
        if (!name.isEmpty()) {
            mapped << roles.at(map.id());
            imported.textures.push_back({countOf(imported.scene.materials), mapped.back(), name, samplingOfMap(map)});
        }
    }
    return mapped;
}

} // namespace

glm::vec3 studioColorIn(const Chunk& chunk, const glm::vec3& usual) {
    // The linear ones differ only by the gamma of their maker's screen.
    for (const MaterialChunk id : {ByteColor, FloatColor, LinearByteColor, LinearFloatColor}) {
        if (std::optional<Chunk> own = chunk.child(id)) {
            const auto channel = [&, bytes = id == ByteColor || id == LinearByteColor] {
                return clampedTo(bytes ? own->take<quint8>() / 255.0 : own->take<float>());
            };
            return glm::vec3{channel(), channel(), channel()};
        }
    }
    return usual;
}

std::string_view nameOfStudioMaterial(const Chunk& material) {
    return material.childOrEmpty(MaterialName).takeName();
}

Index addStudioMaterial(Imported& imported, const Chunk& material) {
    const QList<TextureRole> mapped = requestMaps(imported, material);
    // A map takes the place of its colour.
    const auto color = [&](TextureRole role, MaterialChunk id, const glm::vec3& usual) {
        return mapped.contains(role) ? glm::vec3(1) : studioColorIn(material.childOrEmpty(id), usual);
    };
    Material result{decodeName(nameOfStudioMaterial(material))};
    result.color = color(TextureRole::Diffuse, DiffuseColor, result.color);
    result.emissive =
        mapped.contains(TextureRole::Emissive) ? glm::vec3(1) : result.color * percentOf(material, SelfIllumination, 0);
    if (const Index index = countOf(imported.scene.materials);
        mapped.contains(TextureRole::Diffuse) && !mapped.contains(TextureRole::Emissive) && result.emissive.r > 0) {
        // The surface glows in its own colours.
        TextureRequest glow = *std::ranges::find_if(imported.textures, [&](const TextureRequest& request) {
            return request.material == index && request.role == TextureRole::Diffuse;
        });
        glow.role = TextureRole::Emissive;
        imported.textures.push_back(glow);
    }
    const float gloss = 100 * percentOf(material, Shininess, 0);
    const bool matte = gloss < 1 && !mapped.contains(TextureRole::Gloss);
    result.gloss = gloss < 1 ? result.gloss : gloss;
    result.specular = matte ? 0
                            : clampedTo(largestOf(color(TextureRole::Specular, SpecularColor, glm::vec3(0))) *
                                        percentOf(material, ShininessStrength, 1));
    // Exporters disagree on which end is opaque, and nobody means a model to be invisible.
    const float clear = percentOf(material, Transparency, 0);
    result.opacity = clear < 1 ? 1 - clear : 1;
    imported.scene.materials.push_back(result);
    return countOf(imported.scene.materials) - 1;
}

} // namespace facetry
