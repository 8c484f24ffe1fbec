#include "editor/tools/light_handles.h"

#include "geometry/math/transform.h"

#include <numbers>

namespace facetry {
namespace {

/// The angle grows with this power of the distance, which keeps the usual angles near the rim, off the model.
constexpr double Spread = 4;

QPointF handleReach(const Screen& screen) {
    return QPointF(screen.area.width(), screen.area.height()) * 0.48;
}

} // namespace

Light followingCamera(const Camera& camera, const Light& light, bool follow) {
    if (light.followCamera == follow) {
        return light;
    }
    Light result = light.transformed(follow ? glm::inverse(camera.viewToWorld()) : camera.viewToWorld());
    result.followCamera = follow;
    return result;
}

std::optional<QPointF> lightHandle(const Screen& screen, const Light& light) {
    if (light.type == LightType::Point) {
        return screen.placeOf(followingCamera(screen.camera, light, false).position);
    }
    const glm::dvec3 toLight = -unitOr(followingCamera(screen.camera, light, true).direction);
    const glm::dvec3 side = unitOr(glm::dvec3(toLight.x, toLight.y, 0), {0, 1, 0});
    const double away = std::pow(std::acos(std::clamp(toLight.z, -1.0, 1.0)) / std::numbers::pi, 1 / Spread);
    const QPointF reach = handleReach(screen) * away;
    return screen.area.center() + QPointF(side.x * reach.x(), -side.y * reach.y());
}

Light withHandleAt(const Screen& screen, const Light& light, const QPointF& place) {
    Light moved = followingCamera(screen.camera, light, light.type == LightType::Directional);
    Light result = light;
    if (light.type == LightType::Point) {
        moved.position = screen.rayAt(place).at(screen.camera.depthOf(moved.position));
        result.position = followingCamera(screen.camera, moved, light.followCamera).position;
        return result;
    }
    const QPointF moveFromMiddle = place - screen.area.center();
    const glm::dvec3 offset(moveFromMiddle.x() / handleReach(screen).x(), -moveFromMiddle.y() / handleReach(screen).y(),
                            0);
    const double angle = std::min(std::pow(glm::length(offset), Spread), 0.98) * std::numbers::pi;
    moved.direction = -(unitOr(offset) * std::sin(angle) + glm::dvec3(0, 0, std::cos(angle)));
    result.direction = followingCamera(screen.camera, moved, light.followCamera).direction;
    return result;
}

Light placedAlongItsDirection(const Camera& camera, const Light& light) {
    Light placed = followingCamera(camera, light, false);
    placed.position = camera.target - unitOr(placed.direction) * camera.halfHeightAt(camera.distance());
    return followingCamera(camera, placed, light.followCamera);
}

Light newLight(const Camera& camera) {
    return {{}, LightType::Directional, camera.axes() * glm::dvec3(-0.5, -0.3, -0.8), {0, 0, 0}, glm::vec3(1), 0.5F};
}

} // namespace facetry
