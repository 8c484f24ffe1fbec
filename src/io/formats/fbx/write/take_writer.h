#pragma once

#include "io/formats/fbx/write/fbx_builder.h"
#include "scene/model/scene.h"

namespace facetry {

/// The objects that stand for one node.
struct WrittenNode {
    FbxId model = FbxBuilder::Root;
    std::vector<FbxId> channels; ///< By morph target.
};

/// Writes straight keys: a clip's own where those say the same, and one for each frame elsewhere.
void writeFbxTake(FbxBuilder& builder, const Clip& clip, const QString& name, const Scene& scene,
                  std::span<const WrittenNode> nodes);

constexpr double WrittenFramesPerSecond = 30;

} // namespace facetry
