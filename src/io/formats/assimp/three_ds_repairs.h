#pragma once

#include <string_view>

struct aiScene;

namespace facetry {

/// Corrects what Assimp made of a 3DS file: it smooths across groups, numbers the meshes in place of their names,
/// loses the objects that the keyframer does not list, and divides the model by its unit.
void repair3ds(aiScene& scene, std::string_view file);

} // namespace facetry
