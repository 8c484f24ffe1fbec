#pragma once

#include "io/formats/gltf/read/accessor_reader.h"
#include "io/formats/gltf/write/buffer_writer.h"
#include "scene/animation/rig.h"

namespace facetry {

// Skins and clips, in both directions. Reading throws an Error with the cause.

Skin readGltfSkin(GltfObject object, AccessorReader& accessors, size_t nodeCount);
Clip readGltfClip(GltfObject object, AccessorReader& accessors, size_t nodeCount);

QJsonObject writeGltfSkin(const Skin& skin, BufferWriter& buffers);
QJsonObject writeGltfClip(const Clip& clip, BufferWriter& buffers);

} // namespace facetry
