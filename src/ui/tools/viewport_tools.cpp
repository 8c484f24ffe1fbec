#include "ui/tools/compare_tool.h"
#include "ui/tools/gizmo_tool.h"
#include "ui/tools/light_tool.h"
#include "ui/tools/measure_tool.h"
#include "ui/tools/paint/aim_handle_tool.h"
#include "ui/tools/paint/early_stroke_tool.h"
#include "ui/tools/paint/face_color_tool.h"
#include "ui/tools/paint/paint_tool.h"
#include "ui/tools/section_tool.h"
#include "ui/tools/select_tool.h"
#include "ui/tools/simplify_tool.h"
#include "ui/workbench.h"

namespace facetry {

ViewportTools makeViewportTools(const Workbench& bench) {
    ViewportTools tools;
    tools.push_back(std::make_unique<CompareTool>(bench.document, bench.viewport));
    tools.push_back(std::make_unique<SectionTool>(bench.document, bench.viewport));
    tools.push_back(std::make_unique<SimplifyTool>(bench));
    tools.push_back(std::make_unique<LightTool>(bench.document, bench.viewport));
    tools.push_back(std::make_unique<GizmoTool>(bench.document, bench.viewport));
    tools.push_back(std::make_unique<MeasureTool>(bench.document, bench.viewport));
    tools.push_back(std::make_unique<AimHandleTool>(bench.document, bench.viewport));
    tools.push_back(std::make_unique<FaceColorTool>(bench.document, bench.viewport));
    auto paint = std::make_unique<PaintTool>(bench.document, bench.viewport, bench.jobs);
    tools.push_back(std::make_unique<EarlyStrokeTool>(bench.document, bench.viewport, bench.jobs, *paint));
    tools.push_back(std::move(paint));
    tools.push_back(std::make_unique<SelectTool>(bench.document, bench.viewport));
    return tools;
}

} // namespace facetry
