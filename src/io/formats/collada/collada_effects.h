#pragma once

#include "io/formats/collada/collada_document.h"
#include "io/import/imported.h"

namespace facetry {

// In the order of Wrap and of Minify.
inline constexpr std::array ColladaWraps{"WRAP", "CLAMP", "MIRROR"};
inline constexpr std::array ColladaMinifiers{"NEAREST",
                                             "LINEAR",
                                             "NEAREST_MIPMAP_NEAREST",
                                             "LINEAR_MIPMAP_NEAREST",
                                             "NEAREST_MIPMAP_LINEAR",
                                             "LINEAR_MIPMAP_LINEAR"};

/// Gives a material that Assimp named by its id its name and its opacity, and its textures their samplers.
void completeColladaMaterial(const ColladaDocument& document, Material& material, std::span<TextureRequest> textures);

} // namespace facetry
