#pragma once

#include "geometry/spatial/bvh.h"

namespace facetry {

/// A plane across an axis of the world. What lies beyond it is cut away.
struct Section {
    int axis = 0;
    double position = 0;
    double side = 1; ///< The sign of the direction in which things are cut away.

    bool operator==(const Section&) const = default;

    /// Its product with a point is positive where the point stays.
    glm::dvec4 plane() const {
        glm::dvec4 result(0, 0, 0, side * position);
        result[axis] = -side;
        return result;
    }
    bool keeps(const glm::dvec3& point) const { return side * (point[axis] - position) <= 0; }
    /// The stretch of the ray that stays. It ends before it starts if there is none.
    Ray kept(Ray ray) const {
        const double speed = side * ray.direction[axis];
        const double crossing = speed != 0 ? side * (position - ray.origin[axis]) / speed : 0;
        if (speed < 0) {
            ray.start = std::max(ray.start, crossing);
        } else if (speed > 0) {
            ray.end = std::min(ray.end, crossing);
        } else if (!keeps(ray.origin)) {
            ray.start = 1;
            ray.end = 0;
        }
        return ray;
    }
};

} // namespace facetry
