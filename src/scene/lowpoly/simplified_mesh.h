#pragma once

#include "geometry/simplify/attribute_transfer.h"
#include "scene/lowpoly/unsimplified.h"

namespace facetry {

/// A mesh of the scene that was simplified, whose triangles are those of `reduced`.
struct SimplifiedMesh {
    Index mesh;
    SourceSurfacePtr source;
    ReducedSurface reduced;

    SurfacePoint sourcePlace(Index triangle, const glm::dvec3& barycentrics) const {
        return sourcePlaceOf(*source, reduced, triangle, barycentrics);
    }
};

/// The material that the simplified meshes can change without touching any other: itself, or a copy that they now use.
Index ownMaterial(Scene& scene, std::span<const SimplifiedMesh> meshes, Index material);

/// Each material that the meshes' triangles use, once.
std::vector<Index> materialsOf(const Scene& scene, std::span<const SimplifiedMesh> meshes);

/// Whether the material reads textures that are none of its maps, such as those of sheen or of its variants.
bool readsOtherTextures(const Scene& scene, const Material& material);

/// The middles of the small triangles that point the same way, when each side is cut into `cuts`.
std::vector<glm::dvec3> evenBarycentrics(int cuts);

} // namespace facetry
