#include "scene/animation/rig.h"

#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

namespace facetry {

glm::dmat4 Skin::inverseBind(size_t joint) const {
    return joint < inverseBinds.count() ? glm::dmat4(glm::make_mat4(inverseBinds[joint].data())) : glm::dmat4(1);
}

size_t Curve::width() const {
    return values.all().size() / times.all().size() / (interpolation == Interpolation::Cubic ? 3 : 1);
}

std::vector<double> Curve::at(double time, bool rotation) const {
    const std::span<const float> keys = times.all();
    const size_t size = width();
    const bool cubic = interpolation == Interpolation::Cubic;
    const auto valueAt = [&](size_t key) { return &values.all()[(cubic ? 3 * key + 1 : key) * size]; };

    // A time that was typed as a key's own must not fall a rounding error short of it.
    const auto next =
        static_cast<size_t>(std::upper_bound(keys.begin(), keys.end(), static_cast<float>(time)) - keys.begin());
    const size_t key = std::max<size_t>(next, 1) - 1;
    const float* const from = valueAt(key);
    std::vector<double> result(from, from + size);
    if (next == 0 || next == keys.size() || interpolation == Interpolation::Step || keys[next] <= keys[key]) {
        return result;
    }
    const float* const to = valueAt(next);
    const double span = double{keys[next]} - keys[key];
    const double t = std::clamp((time - keys[key]) / span, 0.0, 1.0);
    if (rotation && !cubic) {
        const auto quaternion = [](const float* q) { return glm::normalize(glm::dquat(q[3], q[0], q[1], q[2])); };
        const glm::dquat turned = glm::slerp(quaternion(from), quaternion(to), t);
        return {turned.x, turned.y, turned.z, turned.w};
    }
    for (size_t at = 0; at < size; ++at) {
        result[at] = std::lerp(double{from[at]}, double{to[at]}, cubic ? t * t * (3 - 2 * t) : t);
        if (cubic) {
            // Hermite's spline, with tangents per second.
            const double leaving = (from + size)[at];
            const double arriving = (to - size)[at];
            result[at] += span * t * (t - 1) * ((t - 1) * leaving + t * arriving);
        }
    }
    return result;
}

double Clip::seconds() const {
    double end = 0;
    for (const Curve& curve : curves) {
        end = std::max<double>(end, curve.times.values.back());
    }
    return end;
}

} // namespace facetry
