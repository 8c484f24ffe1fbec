#pragma once

#include "geometry/math/box.h"
#include "geometry/spatial/bvh.h"

#include <optional>
#include <span>

namespace facetry {

struct DepthRange {
    double nearest = 0.1;
    double farthest = 100;
};

/// Screen places are normalised device coordinates: -1 to 1, Y up. `aspect` is width over height.
struct Camera {
    glm::dvec3 position{0, 0, 4};
    glm::dvec3 target{0};
    glm::dvec3 up{0, 1, 0};
    double fov = 40;           ///< Vertical, in degrees.
    bool orthographic = false; ///< Shows as much at the target as the perspective view does.

    bool operator==(const Camera&) const = default;

    double distance() const { return glm::distance(position, target); }
    /// Columns: right, up, backward.
    glm::dmat3 axes() const;
    glm::dmat4 viewToWorld() const;
    double depthOf(const glm::dvec3& point) const { return glm::dot(position - point, axes()[2]); }
    /// Half the height that is visible at a depth.
    double halfHeightAt(double depth) const;

    /// The tightest near and far planes around `bounds` that leave the depth buffer usable.
    DepthRange depthRange(const Box& bounds) const;
    glm::dmat4 projection(double aspect, const DepthRange& range) const;
    /// A ray whose t is the depth.
    Ray rayThrough(const glm::dvec2& place, double aspect) const;
    /// Nothing for a point behind the camera.
    std::optional<glm::dvec2> project(const glm::dvec3& point, double aspect) const;

    /// Turns round the target: `yaw` about `worldUp`, then `pitch` over it, in radians.
    void orbit(double yaw, double pitch, const glm::dvec3& worldUp);
    /// Drags what lies at the target's depth by a screen offset.
    void pan(const glm::dvec2& offset, double aspect);
    /// Scales the distance by `factor` while `anchor` keeps its place on screen.
    void zoom(double factor, const glm::dvec3& anchor);
    /// Looks along `-backward` from the same distance.
    void lookFrom(const glm::dvec3& backward, const glm::dvec3& worldUp);
    /// Moves without turning until the points fill the view.
    void frame(std::span<const glm::dvec3> points, double aspect);
};

} // namespace facetry
