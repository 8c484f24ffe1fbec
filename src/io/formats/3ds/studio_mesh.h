#pragma once

#include "geometry/mesh/face_list.h"
#include "io/formats/3ds/chunk.h"

#include <functional>

namespace facetry {

/// Where the mesh stood when it was saved. Its vertices are stored as they then lay in the world.
glm::dmat4 matrixOfStudioMesh(const Chunk& chunk);

struct StudioMesh {
    Mesh mesh; ///< Each corner has a vertex of its own.
    FaceList faces;
};

/// `materialOf` takes a name, which is empty for faces that give none. Throws an Error with the cause.
StudioMesh readStudioMesh(const Chunk& chunk, const glm::dmat4& toLocal,
                          const std::function<Index(std::string_view)>& materialOf);

} // namespace facetry
