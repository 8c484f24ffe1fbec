#pragma once

#include "base/index.h"
#include "io/formats/dxf/dxf_color.h"

#include <span>

namespace facetry {

/// Points, lines and polygons, each with corners of its own.
struct DxfShapes {
    struct Shape {
        Index corners = 0;
        DxfColor color;
    };

    std::vector<glm::dvec3> positions;
    std::vector<Shape> shapes;
};

/// Adds what an entity draws. `vertices` are those that follow a POLYLINE. Returns false for a kind that is not read,
/// and throws an Error for one that is damaged.
bool addDxfEntity(DxfShapes& shapes, const DxfRecord& entity, std::span<const DxfRecord> vertices);

/// From the space of a flat entity or an insert, whose z is its extrusion direction, to that of its block.
glm::dmat3 objectSpaceOf(const DxfRecord& entity);

} // namespace facetry
