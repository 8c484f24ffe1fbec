#pragma once

#include "scene/material/maps.h"

namespace facetry {

/// How many units a fragment shader may read besides the maps: two for the environment, the reflection table, shadows
/// and occlusion.
constexpr int UnitsBesideMaps = 5;

/// The maps of a material take the first units. These follow.
enum TextureUnit : int {
    PointPaintUnit = AllMaps.size(),
    CornerPaintUnit,
    PointAimUnit,
    CornerAimUnit,
    PointColorUnit,
    CornerColorUnit,
    RigUnit,
    PoseUnit,
    SharpEnvironmentUnit,
    RoughEnvironmentUnit,
    ReflectionTableUnit,
    MatcapUnit,
    ShadowUnit,
    OcclusionUnit,
    DepthUnit,
};

} // namespace facetry
