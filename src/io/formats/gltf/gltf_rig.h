#pragma once

#include "io/gltf/accessor_reader.h"
#include "io/gltf/buffer_writer.h"
#include "scene/rig.h"

namespace facetry {

// Skins and clips, in both directions. Reading throws an Error with the cause.

Skin readGltfSkin(GltfObject object, AccessorReader& accessors, size_t nodeCount);
Clip readGltfClip(GltfObject object, AccessorReader& accessors, size_t nodeCount);

QJsonObject writeGltfSkin(const Skin& skin, BufferWriter& buffers);
QJsonObject writeGltfClip(const Clip& clip, BufferWriter& buffers);

} // namespace facetry
