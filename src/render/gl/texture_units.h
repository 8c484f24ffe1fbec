#pragma once

#include "scene/material/maps.h"

namespace facetry {

/// Each map has the unit of its row in the table. These follow.
enum TextureUnit : int {
    PointPaintUnit = AllMaps.size(),
    CornerPaintUnit,
    PointAimUnit,
    CornerAimUnit,
    PointColorUnit,
    CornerColorUnit,
    SharpEnvironmentUnit,
    RoughEnvironmentUnit,
    ReflectionTableUnit,
    MatcapUnit,
    ShadowUnit,
    OcclusionUnit,
    DepthUnit,
};

} // namespace facetry
