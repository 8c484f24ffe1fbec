#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// The map that a material's texture reference, such as its baseColorTexture, comes to. Empty if there is none.
Texture readGltfTexture(const QJsonValue& reference, const Kept& kept);

/// The reference, changed to name `texture`. Adds the texture, sampler and image that it needs to `kept`.
QJsonObject writeGltfTexture(QJsonObject reference, const Texture& texture, Kept& kept);

/// The image's place in `kept`, where it is added if need be.
Index keepImage(const ImagePtr& image, Kept& kept);

} // namespace facetry
