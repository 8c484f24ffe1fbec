#pragma once

#include "base/limits.h"
#include "scene/look/look.h"

namespace facetry {

/// What an export writes into the normals. By default: the model's own, with its paint.
struct Baking {
    Mode mode = Mode::BlinnPhong;
    float blend = 0.5F;
    BlendFrom blendFrom = BlendFrom::Soft;
    Faces faces = Faces::Polygons;
    bool paint = true;

    bool operator==(const Baking&) const = default;

    static Baking of(const Look& look) { return {look.mode, look.blend, look.blendFrom, look.faces, look.paint}; }
    /// A look that shows what is baked.
    Look shownIn(Look look) const {
        std::tie(look.mode, look.blend, look.blendFrom, look.faces, look.paint) =
            std::tie(mode, blend, blendFrom, faces, paint);
        return look;
    }

    Mode modeOf(const Material& material) const { return material.mode.value_or(mode); }
    float blendOf(const Material& material) const { return material.blend.value_or(blend); }
};

enum class ExportNormals { Baked, Original };
enum class ExportWeights { Uv, Red, None };
/// Which faces are written twice, wound both ways: none, all whose backs can be seen, or of those the materials that
/// have aimed normals.
enum class BackFaces { Keep, Copy, Aimed };

enum class ExportColors { Vertex, Texture };

/// What of the look an export turns into colours and geometry. By default, nothing.
struct LookBaking {
    bool light = false;
    ExportColors colors = ExportColors::Vertex; ///< Where painted and baked colours go.
    std::optional<int> textureSize;
    std::optional<double> outline; ///< Widths, in the world.
    std::optional<double> wire;

    bool operator==(const LookBaking&) const = default;
};

namespace ranges {
constexpr Range TextureSize{16, limits::ImageSide};
constexpr Range LineWidth{1e-30, 1e30};
} // namespace ranges

/// What the export dialog chose. No way of looking at the model changes it.
struct ExportSettings {
    Baking baking;
    QString format; ///< An extension. Empty until there has been an export, like the folder.
    QString folder;
    ExportNormals normals = ExportNormals::Baked;
    std::optional<ExportWeights> weights;
    BackFaces backFaces = BackFaces::Keep;
    LookBaking look;

    bool operator==(const ExportSettings&) const = default;
};

} // namespace facetry
