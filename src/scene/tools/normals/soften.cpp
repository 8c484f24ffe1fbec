#include "scene/tools/tool.h"

namespace facetry {
namespace {

PaintGoal softGoal(const ToolInput& /*input*/) {
    return [](Index /*point*/) { return CornerPaint{{.soft = 1}}; };
}

} // namespace

extern const Tool SoftenTool{
    .name = "soften",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Soften"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Paint towards smooth shading"),
    .shortcut = "S",
    .goal = softGoal,
    .color = paint_colors::Soft,
    .onEdges = EdgeEffect::MarksSmooth,
    .opposite = "harden",
};

} // namespace facetry
