#include "scene/tools/tool.h"

namespace facetry {
namespace {

constexpr std::array RadialKeys{
    ToolKey{"center", QT_TRANSLATE_NOOP("facetry::Text", "Centre"), KeyKind::Centre},
    ToolKey{"stretch", QT_TRANSLATE_NOOP("facetry::Text", "Stretch"), KeyKind::Stretch},
};
constexpr const ToolKey& RadialCentre = RadialKeys[0];
constexpr const ToolKey& RadialStretch = RadialKeys[1];

ToolField awayFrom(const glm::dvec3& centre, const FieldInput& input, const PaintArea& area) {
    const glm::dvec3 stretch = vectorOf(RadialStretch, input.values);
    const glm::dvec3 toNormal = 1.0 / (stretch * stretch);
    // A point on the centre has no direction, however floats have rounded it.
    const double rounding = 1e-6 * transformBox(area.placement.world, area.shape().bounds()).diagonal();
    return {[space = AimSpace(input, area), centre, toNormal, rounding](Index point) {
        const glm::dvec3 away = space.positionOf(point) - centre;
        return glm::dot(away, away) > rounding * rounding ? space.aimFor(point, away * toNormal) : glm::vec3(0);
    }};
}

std::vector<ToolField> aimAwayFromCentre(const FieldInput& input) {
    const std::optional<glm::dvec3> given = givenValue<glm::dvec3>(RadialCentre, input.values);
    std::vector<ToolField> fields(input.areas.size());
    for (const std::vector<size_t>& shape : shapesAmong(input.areas)) {
        Box bounds;
        for (const size_t area : shape) {
            bounds.add(given ? Box() : input.areas[area].bounds());
        }
        for (const size_t area : shape) {
            fields[area] = awayFrom(given.value_or(bounds.centre()), input, input.areas[area]);
        }
    }
    return fields;
}

} // namespace

extern const Tool RadialTool{
    .name = "radial",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Radial"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Aim normals away from a centre, for heads and tree crowns"),
    .shortcut = "R",
    .group = ToolGroup::Aims,
    .fields = aimAwayFromCentre,
    .color = paint_colors::Aimed,
    .keys = RadialKeys,
};

} // namespace facetry
