#pragma once

#include "geometry/simplify/source_surface.h"
#include "scene/lowpoly/simplify_settings.h"
#include "scene/model/scene.h"

namespace facetry {

/// A mesh as it was before Simplify, so that another count can start from there.
struct Unsimplified {
    SourceSurfacePtr surface;
    SceneMesh entry;
    std::vector<Material> materials;          ///< By slot.
    std::optional<SimplifySettings> settings; ///< What has been done to it since, if anything.
};

/// Notes the meshes as they now are, and what is about to be done to them.
void rememberOriginals(Scene& scene, std::span<const Index> meshes, const std::optional<SimplifySettings>& settings);

/// Gives the meshes that have an original its shape, paint and maps back.
void restoreOriginals(Scene& scene, std::span<const Index> meshes);

} // namespace facetry
