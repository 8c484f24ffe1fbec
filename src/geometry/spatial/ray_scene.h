#pragma once

#include "geometry/mesh/geometry.h"

namespace facetry {

/// Placed meshes, for the millions of rays of a bake. Threads may share it. Unlike a Bvh, it works in floats.
class RayScene {
public:
    struct Body {
        GeometryPtr geometry;
        glm::dmat4 world{1};
        /// Whether a ray stops at a place. Without this, it stops everywhere.
        std::function<bool(const SurfacePoint&)> stops;
    };

    struct Hit {
        double distance;
        bool fromBehind;
    };

    /// Throws an Error if there is not enough memory.
    explicit RayScene(std::vector<Body> bodies);
    ~RayScene();
    RayScene(const RayScene&) = delete;
    RayScene(RayScene&&) = delete;
    RayScene& operator=(const RayScene&) = delete;
    RayScene& operator=(RayScene&&) = delete;

    const Box& bounds() const { return m_bounds; }
    /// How far from a surface a ray must start, so that rounding cannot make it hit that surface.
    double clearance() const { return 2e-5 * m_bounds.diagonal(); }

    // Directions are of unit length.
    bool blocks(const glm::dvec3& origin, const glm::dvec3& direction, double distance) const;
    std::optional<Hit> cast(const glm::dvec3& origin, const glm::dvec3& direction, double distance) const;

private:
    class Tracer;

    Box m_bounds;
    std::unique_ptr<Tracer> m_tracer;
};

} // namespace facetry
