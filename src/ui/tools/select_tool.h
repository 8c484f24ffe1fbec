#pragma once

#include "ui/tools/viewport_tool.h"

namespace facetry {

/// Takes the clicks that no other tool wants.
class SelectTool : public ViewportTool {
public:
    using ViewportTool::ViewportTool;

    bool click(const Pointer& pointer) override;
    QString hint() const override;
};

} // namespace facetry
