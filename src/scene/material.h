#pragma once

#include "geometry/color.h"
#include "scene/mode.h"

#include <QByteArray>
#include <QImage>
#include <QString>

#include <array>
#include <memory>
#include <optional>

namespace facetry {

struct Image {
    QString path;       ///< As the model or the user named it.
    QByteArray encoded; ///< The PNG or JPEG file, if it was one, so that saving loses nothing.
    QImage pixels;      ///< RGBA8888; null when the file is missing.

    bool found() const { return !pixels.isNull(); }
};
using ImagePtr = std::shared_ptr<const Image>;

enum class Wrap { Repeat, Clamp, Mirror };
enum class Filter { Smooth, Pixelated };

/// How an image lies on a surface. The transform is glTF's: scale, then rotate, then offset.
struct Sampling {
    Wrap wrapU = Wrap::Repeat;
    Wrap wrapV = Wrap::Repeat;
    Filter filter = Filter::Smooth;
    int uvSet = 0;
    glm::vec2 offset{0};
    glm::vec2 scale{1};
    float rotation = 0;

    bool operator==(const Sampling&) const = default;
    bool transforms() const { return offset != glm::vec2(0) || scale != glm::vec2(1) || rotation != 0; }
    glm::mat3 matrix() const {
        const float c = std::cos(rotation);
        const float s = std::sin(rotation);
        return {glm::vec3(c, -s, 0) * scale.x, glm::vec3(s, c, 0) * scale.y, glm::vec3(offset, 1)};
    }
};

struct Texture {
    ImagePtr image;
    Sampling sampling;

    bool operator==(const Texture&) const = default;
    bool usable() const { return image && image->found(); }
};

enum class MapKind { Diffuse, Specular, Gloss, Emissive };
inline constexpr std::array AllMaps{MapKind::Diffuse, MapKind::Specular, MapKind::Gloss, MapKind::Emissive};

enum class AlphaMode { Opaque, Mask, Blend };

/// Colours are sRGB.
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

    bool operator==(const Material&) const = default;
    Texture& map(MapKind kind) { return maps[static_cast<size_t>(kind)]; }
    const Texture& map(MapKind kind) const { return maps[static_cast<size_t>(kind)]; }
    bool translucent() const {
        return alphaMode == AlphaMode::Blend || (alphaMode == AlphaMode::Opaque && opacity < 1);
    }
};

} // namespace facetry
