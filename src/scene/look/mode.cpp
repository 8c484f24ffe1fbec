#include "scene/look/mode.h"

#include "base/text.h"

#include <array>

namespace facetry {
namespace {

namespace models {
constexpr ShadingModel Unlit{"unlit", false};
constexpr ShadingModel Lambert{"lambert", true};
constexpr ShadingModel Gouraud{"gouraud", true};
constexpr ShadingModel Phong{"phong", true};
constexpr ShadingModel BlinnPhong{"blinn-phong", true};
constexpr ShadingModel Neon{"neon", false};
constexpr ShadingModel Normals{"normals", false};
constexpr ShadingModel Weights{"weights", false};
constexpr ShadingModel Uv{"uv", false};
constexpr ShadingModel Pbr{"pbr", true};
constexpr ShadingModel Toon{"toon", true};
constexpr ShadingModel Matcap{"matcap", true};
} // namespace models

// In the order of the enum.
constexpr std::array ModeTable{
    ModeInfo{Mode::Unlit, "unlit", NormalSource::None, models::Unlit, QT_TRANSLATE_NOOP("facetry::Text", "Unlit"),
             QT_TRANSLATE_NOOP("facetry::Text", "Shows the colours and textures as they are, with no light at all.")},
    ModeInfo{Mode::FlatTriangle, "flat-triangle", NormalSource::Triangle, models::Lambert,
             QT_TRANSLATE_NOOP("facetry::Text", "Flat triangle"),
             QT_TRANSLATE_NOOP("facetry::Text", "Lights each triangle once, at its centre, so each has one shade.")},
    ModeInfo{Mode::FlatPolygon, "flat-polygon", NormalSource::Polygon, models::Lambert,
             QT_TRANSLATE_NOOP("facetry::Text", "Flat polygon"),
             QT_TRANSLATE_NOOP("facetry::Text", "Lights each quad or n-gon once, so no diagonal shows across it.")},
    ModeInfo{Mode::Gouraud, "gouraud", NormalSource::Shading, models::Gouraud,
             QT_TRANSLATE_NOOP("facetry::Text", "Gouraud"),
             QT_TRANSLATE_NOOP("facetry::Text",
                               "Lights the vertices and fades between them, so highlights cling to corners.")},
    ModeInfo{Mode::Lambert, "lambert", NormalSource::Shading, models::Lambert,
             QT_TRANSLATE_NOOP("facetry::Text", "Lambert"),
             QT_TRANSLATE_NOOP("facetry::Text",
                               "Lights every pixel by how squarely it faces the light, with no highlight.")},
    ModeInfo{Mode::Phong, "phong", NormalSource::Shading, models::Phong, QT_TRANSLATE_NOOP("facetry::Text", "Phong"),
             QT_TRANSLATE_NOOP("facetry::Text", "Adds a highlight where the reflected light points at the eye.")},
    ModeInfo{
        Mode::BlinnPhong, "blinn-phong", NormalSource::Shading, models::BlinnPhong,
        QT_TRANSLATE_NOOP("facetry::Text", "Blinn-Phong"),
        QT_TRANSLATE_NOOP("facetry::Text", "Adds a highlight where the surface faces halfway between light and eye.")},
    ModeInfo{Mode::FlatDerivative, "flat-derivative", NormalSource::Derivative, models::BlinnPhong,
             QT_TRANSLATE_NOOP("facetry::Text", "Derivative"),
             QT_TRANSLATE_NOOP("facetry::Text",
                               "Finds each face's slope from neighbouring pixels: flat facets that still glint.")},
    ModeInfo{Mode::Blended, "blended", NormalSource::Blended, models::BlinnPhong,
             QT_TRANSLATE_NOOP("facetry::Text", "Blended"),
             QT_TRANSLATE_NOOP("facetry::Text", "Mixes soft and faceted normals, by the blend and by what you paint.")},
    ModeInfo{Mode::Neon, "neon", NormalSource::None, models::Neon, QT_TRANSLATE_NOOP("facetry::Text", "Neon"),
             QT_TRANSLATE_NOOP("facetry::Text", "Colours each pixel by its distance to the nearest edge.")},
    ModeInfo{Mode::Normals, "normals", NormalSource::Blended, models::Normals,
             QT_TRANSLATE_NOOP("facetry::Text", "Normals"),
             QT_TRANSLATE_NOOP("facetry::Text", "Shows the normal as a colour: X is red, Y green and Z blue.")},
    ModeInfo{Mode::Weights, "weights", NormalSource::None, models::Weights,
             QT_TRANSLATE_NOOP("facetry::Text", "Weights"),
             QT_TRANSLATE_NOOP("facetry::Text", "Shows the painted weights, from purple (soft) to yellow (faceted).")},
    ModeInfo{Mode::Uv, "uv", NormalSource::None, models::Uv, QT_TRANSLATE_NOOP("facetry::Text", "UV"),
             QT_TRANSLATE_NOOP("facetry::Text", "Wraps a checker round the model to show stretching and seams.")},
    ModeInfo{Mode::Pbr, "pbr", NormalSource::Shading, models::Pbr, QT_TRANSLATE_NOOP("facetry::Text", "PBR"),
             QT_TRANSLATE_NOOP("facetry::Text", "Shows what a game engine will: metal, roughness and reflections.")},
    ModeInfo{Mode::Toon, "toon", NormalSource::Shading, models::Toon, QT_TRANSLATE_NOOP("facetry::Text", "Toon"),
             QT_TRANSLATE_NOOP("facetry::Text", "Cuts the light into a few bands, and adds a rim and an outline.")},
    ModeInfo{
        Mode::Matcap, "matcap", NormalSource::Shading, models::Matcap, QT_TRANSLATE_NOOP("facetry::Text", "Matcap"),
        QT_TRANSLATE_NOOP("facetry::Text", "Takes each colour from a picture of a ball, which shows the form alone.")},
};

} // namespace

QString ModeInfo::title() const {
    return Text::tr(untranslatedTitle);
}

QString ModeInfo::summary() const {
    return Text::tr(untranslatedSummary);
}

std::span<const ModeInfo> allModes() {
    return ModeTable;
}

const ModeInfo& modeInfo(Mode mode) {
    return ModeTable.at(static_cast<size_t>(mode));
}

std::optional<Mode> modeNamed(const QString& name) {
    for (const ModeInfo& info : ModeTable) {
        if (name == QLatin1String(info.name)) {
            return info.mode;
        }
    }
    return std::nullopt;
}

} // namespace facetry
