#pragma once

#include "io/formats/fbx/fbx_hierarchy.h"
#include "io/formats/fbx/fbx_meshes.h"

namespace facetry {

/// A node whose mesh has blend shapes.
struct FbxMorphed {
    Index node;
    const FbxMesh* mesh;
};

/// Samples a take into straight keys, counted from its start. `room` is how many bytes the file may still describe.
Clip clipOf(const FbxTake& take, const FbxHierarchy& hierarchy, std::span<const FbxMorphed> morphed, size_t& room);

} // namespace facetry
