#pragma once

#include "io/formats/collada/collada_document.h"

namespace facetry {

/// Assimp refuses a polygon with holes. This puts its triangles in its place.
void triangulateHoledPolygons(ColladaDocument& document);

/// A skin may leave out its bind shape matrix, and Assimp then takes one of zeros.
void addBindShapes(ColladaDocument& document);

} // namespace facetry
