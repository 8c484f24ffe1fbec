#pragma once

#include "geometry/spatial/ray_scene.h"
#include "scene/model/scene.h"

namespace facetry {

/// Where rays leave a surface, in the world.
struct Site {
    glm::dvec3 position;
    glm::dvec3 normal;
    double turn = 0; ///< Of the pattern of rays, in radians. Neighbours that differ in it show grain, and no bands.
};

/// All that is visible in a scene, as far as it stops light. What is more than half see-through stops none, and
/// neither does an outline. The scene must outlive it.
class Occluders {
public:
    static constexpr int RaysAtACorner = 256;
    static constexpr int RaysAtATexel = 64;

    explicit Occluders(const Scene& scene);

    const RayScene& rays() const { return m_rays; }
    /// The cosine-weighted share of rays that meet nothing within the distance.
    float openness(const Site& site, double distance, int count) const;
    /// The share of a light that gets to a site, with a rim about as soft as the view's. `toLight` is a unit vector.
    float lightShare(const Site& site, const glm::dvec3& toLight, double distance) const;

private:
    RayScene m_rays;
};

} // namespace facetry
