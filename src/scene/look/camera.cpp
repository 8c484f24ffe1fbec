#include "scene/look/camera.h"

#include "geometry/math/transform.h"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

namespace facetry {

glm::dmat3 Camera::axes() const {
    const glm::dvec3 backward = unitOr(position - target, {0, 0, 1});
    glm::dvec3 right = glm::cross(unitOr(up), backward);
    if (glm::length(right) < 1e-9) {
        right = glm::cross(std::abs(backward.y) > 0.9 ? glm::dvec3(0, 0, -backward.y) : glm::dvec3(0, 1, 0), backward);
    }
    right = glm::normalize(right);
    return {right, glm::cross(backward, right), backward};
}

glm::dmat4 Camera::viewToWorld() const {
    return translation(position) * glm::dmat4(axes());
}

double Camera::halfHeightAt(double depth) const {
    return (orthographic ? distance() : depth) * std::tan(glm::radians(fov) / 2);
}

DepthRange Camera::depthRange(const Box& bounds) const {
    const double middle = bounds.empty() ? distance() : depthOf(bounds.centre());
    const double reach = 0.51 * std::max(bounds.diagonal(), std::abs(middle) * 1e-2) + 1e-30;
    if (orthographic) {
        return {middle - reach, middle + reach};
    }
    const double farthest = std::max(middle + reach, distance() * 1e-3);
    // Inside the model the near plane follows the zoom, within what 24 bits of depth can hold.
    return {std::max(middle - reach, std::clamp(distance() * 1e-2, farthest * 1e-6, farthest * 1e-3)), farthest};
}

glm::dmat4 Camera::projection(double aspect, const DepthRange& range) const {
    if (!orthographic) {
        return glm::perspective(glm::radians(fov), aspect, range.nearest, range.farthest);
    }
    const double half = halfHeightAt(0);
    return glm::ortho(-half * aspect, half * aspect, -half, half, range.nearest, range.farthest);
}

Ray Camera::rayThrough(const glm::dvec2& place, double aspect) const {
    const glm::dmat3 basis = axes();
    const glm::dvec3 across = basis * glm::dvec3(place.x * aspect, place.y, 0) * halfHeightAt(1);
    if (orthographic) {
        return {position + across, -basis[2], -std::numeric_limits<double>::infinity()};
    }
    return {position, across - basis[2]};
}

std::optional<glm::dvec2> Camera::project(const glm::dvec3& point, double aspect) const {
    const glm::dvec3 seen = (point - position) * axes();
    const double half = halfHeightAt(-seen.z);
    return half > 0 ? std::optional(glm::dvec2(seen.x / aspect, seen.y) / half) : std::nullopt;
}

void Camera::orbit(double yaw, double pitch, const glm::dvec3& worldUp) {
    const glm::dmat3 basis = axes();
    const glm::dmat3 turn(glm::rotate(glm::rotate(glm::dmat4(1), yaw, worldUp), pitch, basis[0]));
    position = target + turn * (position - target);
    up = turn * basis[1];
}

void Camera::pan(const glm::dvec2& offset, double aspect) {
    const glm::dvec3 shift = axes() * glm::dvec3(offset.x * aspect, offset.y, 0) * halfHeightAt(distance());
    position -= shift;
    target -= shift;
}

void Camera::zoom(double factor, const glm::dvec3& anchor) {
    // Past these, doubles can no longer tell the camera from its target, or the view from a point.
    const double closest = std::max(glm::length(target) * 1e-11, 1e-20);
    constexpr double Farthest = 1e30;
    if ((factor < 1 && distance() * factor < closest) || distance() * factor > Farthest) {
        return;
    }
    position = anchor + (position - anchor) * factor;
    target = anchor + (target - anchor) * factor;
}

void Camera::lookFrom(const glm::dvec3& backward, const glm::dvec3& worldUp) {
    position = target + glm::normalize(backward) * distance();
    const double height = glm::dot(glm::normalize(backward), worldUp);
    // From straight above, +X stays to the right.
    up = std::abs(height) > 0.999 ? glm::cross(worldUp, glm::dvec3(1, 0, 0)) * height : worldUp;
}

void Camera::frame(std::span<const glm::dvec3> points, double aspect) {
    if (points.empty()) {
        return;
    }
    const glm::dmat3 basis = axes();
    Box seen;
    for (const glm::dvec3& point : points) {
        seen.add((point - points[0]) * basis);
    }
    target = points[0] + basis * seen.centre();
    constexpr double Fill = 0.86;
    const double slope = std::tan(glm::radians(fov) / 2) * Fill;
    double needed = 0;
    for (const glm::dvec3& point : points) {
        const glm::dvec3 offset = (point - target) * basis;
        const double across = std::max(std::abs(offset.x) / aspect, std::abs(offset.y));
        needed = std::max(needed, across / slope + (orthographic ? 0 : offset.z));
    }
    needed = std::max(needed, seen.size().z * 0.6);
    position = target + basis[2] * (needed > 0 ? needed : 1);
}

} // namespace facetry
