#pragma once

#include "io/assimp/assimp_materials.h"

namespace facetry {

glm::dmat4 toGlm(const aiMatrix4x4& matrix);

/// Appends a mesh's vertices and faces. Attributes that only some parts have are filled in for the others.
void appendAssimpMesh(Mesh& mesh, FaceList& faces, const AssimpSource& source, const aiMesh& part, Index material);

/// Moves the vertices that `part` added, from `first` on, to where its bones hold them at rest.
void poseAtRest(Mesh& mesh, Index first, const aiMesh& part, const aiNode& node, const aiNode& root);

} // namespace facetry
