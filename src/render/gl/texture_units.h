#pragma once

#include "scene/maps.h"

namespace facetry {

/// Each map has the unit of its row in the table. These follow.
enum TextureUnit : int {
    PointPaintUnit = AllMaps.size(),
    CornerPaintUnit,
    SharpEnvironmentUnit,
    RoughEnvironmentUnit,
    ReflectionTableUnit,
    MatcapUnit,
    ShadowUnit,
    OcclusionUnit,
    DepthUnit,
};

} // namespace facetry
