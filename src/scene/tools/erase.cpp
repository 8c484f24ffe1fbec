#include "scene/tools/layer_choice.h"
#include "scene/tools/tool.h"

namespace facetry {
namespace {

constexpr ToolKey ErasedLayers = layersKey("erases", Layers::All);

PaintGoal unpaintedGoal(const ToolInput& input) {
    if (choiceOf<Layers>(ErasedLayers, input.values) == Layers::Colors) {
        return {};
    }
    return [](Index /*point*/) { return CornerPaint(); };
}

ColorGoal uncoloredGoal(const ToolInput& input) {
    if (choiceOf<Layers>(ErasedLayers, input.values) == Layers::Normals || input.paint.colors().empty()) {
        return {};
    }
    return {[](Index /*corner*/, const CornerColor& /*old*/) { return CornerColor(); }, true};
}

} // namespace

extern const Tool EraseTool{
    .name = "erase",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Erase"),
    .untranslatedTip = QT_TRANSLATE_NOOP("facetry::Text", "Bring the model's own shading and colours back"),
    .shortcut = "E",
    .goal = unpaintedGoal,
    .colorGoal = uncoloredGoal,
    .onEdges = EdgeEffect::Unmarks,
    .keys = {&ErasedLayers, 1},
};

} // namespace facetry
