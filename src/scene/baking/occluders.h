#pragma once

#include "geometry/spatial/ray_scene.h"
#include "scene/model/scene.h"

namespace facetry {

/// Where rays leave a surface, in the world.
struct Site {
    glm::dvec3 position;   ///< On the triangle.
    glm::dvec3 faceNormal; ///< Of the triangle's outer side.
    glm::dvec3 normal;     ///< The shading normal, on that same side.
    glm::dvec3 bulge;      ///< From the triangle to the curved surface that smooth normals suggest.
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
    // The next two share their rays evenly among the sites, of which there must be at least one.

    /// The cosine-weighted share of rays that meet nothing within the distance.
    float openness(std::span<const Site> sites, double distance, int count) const;
    /// The share of a light that arrives, with a rim about as soft as the view's. `light` is its position with a w of
    /// 1, or the direction to it with a w of 0.
    float lightShare(std::span<const Site> sites, const glm::dvec4& light) const;
    /// Whether the site lies inside another part, where nobody sees it.
    bool buries(const Site& site) const;

private:
    glm::dvec3 originOf(const Site& site) const { return site.position + site.faceNormal * m_rays.clearance(); }

    RayScene m_rays;
};

} // namespace facetry
