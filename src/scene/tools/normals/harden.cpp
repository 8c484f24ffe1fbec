#include "scene/tools/tool.h"

namespace facetry {
namespace {

PaintGoal hardGoal(const ToolInput& /*input*/) {
    return [](Index /*point*/) { return CornerPaint{{.hard = 1}}; };
}

} // namespace

extern const Tool HardenTool{
    .name = "harden",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Harden"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Paint towards facets"),
    .shortcut = "D",
    .goal = hardGoal,
    .color = paint_colors::Hard,
    .onEdges = EdgeEffect::MarksSharp,
    .opposite = "soften",
};

} // namespace facetry
