#include "scene/tools/colors/tint.h"

#include "scene/tools/tool.h"

namespace facetry {
namespace {

constexpr std::array TintKeys{TintColorKey, TintModeKey};

ColorGoal tintedGoal(const ToolInput& input) {
    const glm::vec3 absorbed = 1.0F - srgbToLinear(colorOf(TintColorKey, input.values));
    const bool replaces = choiceOf<TintMode>(TintModeKey, input.values) == TintMode::Replace;
    const auto goal = [absorbed, replaces](Index /*corner*/, const CornerColor& old) {
        // A face that gets another colour stays as much in the shade.
        const CornerColor color = replaces
                                      ? CornerColor{absorbed, 1, old.occluded, old.occlusionAmount, old.occlusionReach}
                                      : CornerColor{absorbed, old.cover};
        return color.evenlyCovering();
    };
    return {goal, true};
}

} // namespace

extern const Tool TintTool{
    .name = "tint",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Tint"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Paint a colour over the model's own, or in its place"),
    .shortcut = "Shift+P",
    .group = ToolGroup::Colors,
    .colorGoal = tintedGoal,
    .color = paint_colors::Colored,
    .keys = TintKeys,
};

} // namespace facetry
