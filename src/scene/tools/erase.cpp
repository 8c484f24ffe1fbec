#include "scene/tools/tool.h"

namespace facetry {
namespace {

PaintGoal unpaintedGoal(const ToolInput& /*input*/) {
    return [](Index /*point*/) { return CornerPaint(); };
}

} // namespace

extern const Tool EraseTool{
    .name = "erase",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Erase"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Bring the model's own shading back"),
    .shortcut = "E",
    .goal = unpaintedGoal,
    .onEdges = EdgeEffect::Unmarks,
};

} // namespace facetry
