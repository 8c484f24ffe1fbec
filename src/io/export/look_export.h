#pragma once

#include "io/export/exporter.h"

namespace facetry {

/// Takes out of `baked` the meshes, materials, textures and material animations that only its `source` had a use for.
void dropWhatBakingReplaced(Scene& baked, const Scene& source, const LookBaking& options);

/// What an export leaves out of the look, and of what baking it replaces.
QStringList lookLosses(const Project& project, const ExportOptions& options);
/// What a baked look keeps, but an engine may not show as meant.
QStringList lookCautions(const Project& project, const ExportOptions& options);

} // namespace facetry
