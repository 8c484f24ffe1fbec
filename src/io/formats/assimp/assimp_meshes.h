#pragma once

#include "io/formats/assimp/assimp_materials.h"

namespace facetry {

glm::dmat4 toGlm(const aiMatrix4x4& matrix);
glm::vec3 toGlm(const aiVector3D& vector);

/// Appends a mesh's vertices and faces. Attributes that only some parts have are filled in for the others.
void appendAssimpMesh(Mesh& mesh, FaceList& faces, const aiMesh& part, Index material);

} // namespace facetry
