#pragma once

#include "scene/look.h"
#include "scene/painter.h"

namespace facetry {

enum class PaintTarget { Brush, Faces, Edges, Piece, Material, Region };
constexpr int PaintTargetCount = 6;

struct BrushSettings {
    PaintTool tool = PaintTool::Soften;
    PaintTarget target = PaintTarget::Brush;
    double radius = 40; ///< On screen, in the widget's units.
    float strength = 1;
    float falloff = 0.5F; ///< The share of the radius over which the brush fades.
    float angle = 30;     ///< In degrees. It ends a region, and makes an edge sharp.
    bool usePressure = true;
    bool reachHidden = false;
    glm::bvec3 mirror{false};

    bool operator==(const BrushSettings&) const = default;
    bool fills() const { return target >= PaintTarget::Piece; }
};

namespace ranges {
constexpr Range BrushRadius{3, 400};
} // namespace ranges

} // namespace facetry
