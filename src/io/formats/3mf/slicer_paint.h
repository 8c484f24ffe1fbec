#pragma once

#include "io/formats/3mf/model_part.h"

namespace facetry {

struct PaintedTriangle {
    glm::uvec3 vertices{0};
    Index source = 0;   ///< The triangle of the object that it is part of.
    Index filament = 0; ///< 0 where it is not painted.
};

struct PaintedMesh {
    std::vector<glm::dvec3> positions;
    std::vector<PaintedTriangle> triangles;
};

/// Splits an object's triangles as a slicer's brush did, and their neighbours so that no crack is left.
/// Throws an Error with the cause.
PaintedMesh applySlicerPaint(const ModelPart::Object& object);

} // namespace facetry
