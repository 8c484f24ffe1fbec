#pragma once

#include "io/fbx/fbx_builder.h"
#include "scene/material.h"

namespace facetry {

/// Its images must have the names of their files as their paths.
FbxId writeFbxMaterial(FbxBuilder& builder, const Material& material);

} // namespace facetry
