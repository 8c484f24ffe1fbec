#pragma once

#include "scene/progress.h"
#include "scene/scene.h"

#include <QStringList>

namespace facetry {

/// The meshes that some nodes and those under them place. With no nodes, all that are placed.
std::vector<Index> meshesUnder(const Scene& scene, std::span<const Index> roots = {});

void facetMeshes(Scene& scene, std::span<const Index> meshes, Faces faces, Progress& progress);

void removeEmptyMeshes(Scene& scene);

/// Reduces the meshes to at most `maxTriangles` together, with instances counted each time they are placed.
/// A mesh whose share is too small for any shape is removed, and named in the returned warnings.
QStringList simplifyMeshes(Scene& scene, std::span<const Index> meshes, size_t maxTriangles, Progress& progress,
                           Coloring coloring = Coloring::Textured);

/// Sets the weights from a channel, which is then removed unless something else needs it.
/// Returns a warning if a mesh has no such channel.
QStringList takeWeights(Scene& scene, std::span<const Index> meshes, WeightSource source, float creaseAngle);

} // namespace facetry
