#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// Those of all nodes, as they now stand. The file's own name, which some formats give the root, takes no part.
std::vector<NodeSignature> signaturesOf(const Scene& scene, const QString& fileName);

/// Gives an id and a signature to each node that lacks them, as shapes and those of older documents do.
void completeSignatures(Project& project, const QString& fileName);

/// Gives each node of a newly read file the id that the same node has in `old`, and each new one an id of its own.
/// A node is known by its path, name, shape and place together. Where twins cannot be told apart, none is taken for
/// another. Both projects must have all their signatures.
void identifyNodes(Project& project, const Source& old);

} // namespace facetry
