#include "scene/lowpoly/simplify_settings.h"

namespace facetry {
namespace {

template <typename Json> void simplifyFields(Json& json, SimplifySettings& settings) {
    json("triangles", settings.triangles);
    json("symmetry", settings.symmetry, EnumNames{"auto", "x", "y", "z", "none"});
    json("detail", settings.detail);
    json("rebake", settings.rebake);
    const bool isSide =
        settings.rebake.toInt() >= ranges::RebakeSide.min && settings.rebake.toInt() <= ranges::RebakeSide.max;
    json.require(
        isSide || settings.rebake == "auto" || settings.rebake == "never",
        Text::tr("auto, never, or a size from %1 to %2").arg(ranges::RebakeSide.min).arg(ranges::RebakeSide.max));
    enum class Coloring { Textured, Faces };
    Coloring coloring = settings.faceColors ? Coloring::Faces : Coloring::Textured;
    json("coloring", coloring, EnumNames{"textured", "faces"});
    settings.faceColors = coloring == Coloring::Faces;
    json("palette", settings.palette, ranges::PaletteColors);
    json("faceted", settings.faceted);
    json("draft", settings.draft);
}

} // namespace

DetailSpec parseDetailSpec(const QString& text) {
    try {
        JsonReader json(parseKeyValues(text));
        DetailSpec spec{readAreaFilter(json)};
        json("times", spec.times, ranges::DetailTimes);
        json.finish();
        return spec;
    } catch (const UsageError& error) {
        throw UsageError(Text::tr("Bad --detail %1: %2").arg(text, error.message()));
    }
}

QString detailText(const glm::dvec3& centre, double radius, double times) {
    const auto number = [](double value) { return QString::number(value, 'g', 12); };
    return QString("at=%1:%2:%3,radius=%4,times=%5")
        .arg(number(centre.x), number(centre.y), number(centre.z), number(radius), number(times));
}

SimplifySettings SimplifySettings::read(JsonReader& json) {
    SimplifySettings settings;
    simplifyFields(json, settings);
    std::ranges::for_each(settings.detail, parseDetailSpec);
    return settings;
}

SimplifySettings SimplifySettings::of(const QJsonObject& object) {
    JsonReader json(object);
    return read(json);
}

QJsonObject SimplifySettings::toJson() const {
    SimplifySettings own = *this;
    JsonWriter json;
    simplifyFields(json, own);
    return json.object();
}

} // namespace facetry
