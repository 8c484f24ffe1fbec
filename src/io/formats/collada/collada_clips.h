#pragma once

#include "io/formats/collada/collada_document.h"
#include "io/import/imported.h"

namespace facetry {

/// The nodes of the scene that a channel may name: by a node's id, or by that of the weights of their mesh's morph.
using ColladaTargets = QMultiHash<QString, Index>;

/// Hides the animations from Assimp, which knows only straight keys and joins the clips.
void hideColladaAnimations(ColladaDocument& document);

/// Call after that, once the scene has its nodes and meshes.
void addColladaClips(const ColladaDocument& document, const ColladaTargets& targets, Imported& imported);

} // namespace facetry
