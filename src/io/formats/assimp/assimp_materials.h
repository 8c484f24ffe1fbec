#pragma once

#include "io/assimp/far_origins.h"
#include "io/imported.h"

#include <assimp/scene.h>

namespace facetry {

/// The file that a scene came from, since Assimp's values mean different things in each format.
struct AssimpSource {
    const aiScene& scene;
    QString format;

    FarOrigins origins;
};

/// Adds the material of a mesh, with requests for its textures, and returns its index.
Index addAssimpMaterial(Imported& imported, const AssimpSource& source, const aiMesh& mesh);

/// The scene's embedded images as image files, in its own order.
std::vector<QByteArray> embeddedImages(const aiScene& scene);

QString nameOf(const aiString& name);

} // namespace facetry
