#pragma once

#include "scene/look/look.h"
#include "scene/tools/painter.h"

namespace facetry {

enum class PaintTarget { Brush, Faces, Edges, Piece, Material, Region };
constexpr int PaintTargetCount = 6;

struct BrushSettings {
    const Tool* tool = toolNamed("harden");
    PaintTarget target = PaintTarget::Brush;
    double radius = 40; ///< On screen, in the widget's units.
    float strength = 1;
    float falloff = 0.5F; ///< The share of the radius over which the brush fades.
    float angle = 30;     ///< In degrees. It ends a region, and makes an edge sharp.
    bool usePressure = true;
    bool reachHidden = false;
    glm::bvec3 mirror{false};
    ToolValues values;

    bool operator==(const BrushSettings&) const = default;
    bool fills() const { return target >= PaintTarget::Piece; }
    bool strokes() const { return target <= PaintTarget::Faces; }
    /// An edge is marked or it is not.
    bool usesStrength() const { return target != PaintTarget::Edges || tool->onEdges == EdgeEffect::PaintsEnds; }
};

namespace ranges {
constexpr Range BrushRadius{3, 400};
} // namespace ranges

} // namespace facetry
