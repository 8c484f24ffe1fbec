#pragma once

#include "io/import/imported.h"

#include <map>

namespace facetry {

struct MtlMaterial {
    Material material;
    std::vector<TextureRequest> textures;
};

/// By name in folded case, where the exact name is not there too.
using MtlLibrary = std::map<QString, MtlMaterial>;

/// Adds the materials of an MTL file that lies in `folder`. `objStart` is the start of its OBJ file, which may name the
/// program that wrote both. Throws an Error that names the line.
void readMtl(const QByteArray& bytes, const QString& folder, const QByteArray& objStart, MtlLibrary& library);

} // namespace facetry
