#include "scene/tools/tool.h"

namespace facetry {
namespace {

constexpr ToolKey RampFrom{.name = "from",
                           .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "From"),
                           .kind = KeyKind::Color,
                           .byDefault = 0x808080,
                           .heldAs = "rampFrom"};
constexpr ToolKey RampTo{"to", QT_TRANSLATE_NOOP("facetry::Text", "To"), KeyKind::Color, {}, 0xffffff};
constexpr ToolKey RampDirection{.name = "direction",
                                .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Direction"),
                                .kind = KeyKind::Direction,
                                .heldAs = "rampDirection"};
constexpr std::array GradientKeys{RampFrom, RampTo, RampDirection};

double heightOf(const Placement& placement, Index point, const glm::dvec3& direction) {
    return glm::dot(transformPoint(placement.world, placement.geometry->pointPosition(point)), direction);
}

Range extentAlong(const FieldInput& input, std::span<const size_t> shape, const glm::dvec3& direction) {
    Range extent{std::numeric_limits<double>::max(), std::numeric_limits<double>::lowest()};
    for (const size_t at : shape) {
        input.progress.check();
        const std::vector<bool> chosen = input.areas[at].points();
        for (Index point = 0; point < chosen.size(); ++point) {
            if (chosen[point]) {
                const double height = heightOf(input.areas[at].placement, point, direction);
                extent = {std::min(extent.min, height), std::max(extent.max, height)};
            }
        }
    }
    return extent;
}

std::vector<ToolField> rampFields(const FieldInput& input) {
    const glm::vec3 from = srgbToLinear(colorOf(RampFrom, input.values));
    const glm::vec3 to = srgbToLinear(colorOf(RampTo, input.values));
    const glm::dvec3 direction = unitOr(directionOf(RampDirection, input.values, input.project.look));
    std::vector<ToolField> fields(input.areas.size());
    for (const std::vector<size_t>& shape : shapesAmong(input.areas)) {
        const Range extent = extentAlong(input, shape, direction);
        for (const size_t at : shape) {
            const auto goal = [=, placement = input.areas[at].placement](Index corner, const CornerColor& old) {
                const double height = heightOf(placement, placement.geometry->pointAtCorner(corner), direction);
                const double share = extent.max > extent.min ? (height - extent.min) / (extent.max - extent.min) : 1;
                return old.times(glm::mix(from, to, saturate(static_cast<float>(share))));
            };
            fields[at].color = {goal, true};
        }
    }
    return fields;
}

} // namespace

extern const Tool GradientTool{
    .name = "gradient",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Gradient"),
    .untranslatedTip =
        QT_TRANSLATE_NOOP("facetry::Text", "Fade from one colour to another, such as from dark feet to a light head"),
    .shortcut = "Shift+G",
    .group = ToolGroup::Colors,
    .fields = rampFields,
    .readsModel = true,
    .color = paint_colors::Colored,
    .keys = GradientKeys,
};

} // namespace facetry
