#include "scene/tools/tool.h"

namespace facetry {
namespace {

constexpr ToolKey AimDirection{"direction", QT_TRANSLATE_NOOP("facetry::Text", "Direction"), KeyKind::Direction};

std::vector<ToolField> aimAlongDirection(const FieldInput& input) {
    return uniformFields(input, directionOf(AimDirection, input.values, input.project.look));
}

} // namespace

extern const Tool DirectionalTool{
    .name = "directional",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Directional"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Aim normals one way, such as up for grass"),
    .shortcut = "U",
    .group = ToolGroup::Aims,
    .fields = aimAlongDirection,
    .color = paint_colors::Aimed,
    .keys = {&AimDirection, 1},
};

} // namespace facetry
