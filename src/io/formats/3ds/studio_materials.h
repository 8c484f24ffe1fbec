#pragma once

#include "io/formats/3ds/chunk.h"
#include "io/import/imported.h"

namespace facetry {

/// The material's name, as faces give it.
std::string_view nameOfStudioMaterial(const Chunk& material);
Index addStudioMaterial(Imported& imported, const Chunk& material);
/// The sRGB colour among a chunk's children.
glm::vec3 studioColorIn(const Chunk& chunk, const glm::vec3& usual);

} // namespace facetry
