#pragma once

#include "io/export/exporter.h"

namespace facetry {

/// What is left of the scene when hidden nodes, and whatever the format has no place for, are taken out.
Scene partToExport(Scene scene, const Capacity& holds);

/// That part, with normals, colours and the look baked, and weights in their channel.
Scene bakedScene(const Project& project, const ExportOptions& options, Progress& progress);

/// The same, upright, and with materials in the format's own model.
Scene sceneToExport(const Project& project, const ExportOptions& options, Progress& progress);

/// Of a baked scene, as an engine will get them.
size_t vertexCountOf(const Scene& scene, const ExportOptions& options);

/// Whether a mesh gets its weights written, where the format has the place that the options name.
bool getsWeights(const Project& project, const SceneMesh& entry, const ExportOptions& options);

/// The UV set that a mesh's weights go to: the one that Facetry wrote them to before, or the first free one.
Index weightsUvSet(const Scene& scene, const SceneMesh& entry);

} // namespace facetry
