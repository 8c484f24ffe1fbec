#include "scene/tools/tool.h"

namespace facetry {

// Each is defined in the file of its name.
// NOLINTBEGIN(readability-redundant-declaration): that file may be in the same unity batch.
extern const Tool SoftenTool, HardenTool, EraseTool, BlurTool, FlattenTool, RadialTool, DirectionalTool, WeightedTool,
    EnvelopeTool, TransferTool, TintTool, GradientTool, OcclusionTool, VaryTool;
// NOLINTEND(readability-redundant-declaration)

std::span<const Tool* const> allTools() {
    static constexpr std::array Table{&SoftenTool, &HardenTool,      &EraseTool,     &BlurTool,     &FlattenTool,
                                      &RadialTool, &DirectionalTool, &WeightedTool,  &EnvelopeTool, &TransferTool,
                                      &TintTool,   &GradientTool,    &OcclusionTool, &VaryTool};
    return Table;
}

const Tool* toolNamed(const QString& name) {
    const auto found = std::ranges::find(allTools(), name, [](const Tool* tool) { return QString(tool->name); });
    return found != allTools().end() ? *found : nullptr;
}

} // namespace facetry
