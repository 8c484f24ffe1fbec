#pragma once

#include "io/formats/collada/collada_morphs.h"
#include "io/formats/collada/far_origins.h"
#include "io/import/imported.h"

#include <assimp/scene.h>

namespace facetry {

/// The file that a scene came from, since Assimp's values mean different things in each format.
struct AssimpSource {
    const aiScene& scene;
    QString format;
    const ColladaDocument* collada; ///< Null for other formats.
    const ColladaMorphs& morphs;
    const FarOrigins& origins;
};

/// Adds the material of a mesh, with requests for its textures, and returns its index.
Index addAssimpMaterial(Imported& imported, const AssimpSource& source, const aiMesh& mesh);

/// The scene's embedded images as image files, in its own order.
std::vector<QByteArray> embeddedImages(const aiScene& scene);

QString nameOf(const aiString& name);

} // namespace facetry
