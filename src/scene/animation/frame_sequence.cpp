#include "scene/animation/frame_sequence.h"

#include "scene/animation/pose.h"
#include "scene/animation/skeleton.h"
#include "scene/model/measure.h"

#include <glm/gtc/matrix_transform.hpp>

#include <numbers>

namespace facetry {

FrameSequence::FrameSequence(Project project, const AnimationPlan& plan, double aspect, Framing framing)
    : m_project(std::move(project)), m_plan(plan), m_camera(resolveCamera(m_project, aspect)) {
    std::vector<glm::dvec3> points = sweptPoints();
    m_bounds = standingBounds(m_bounds, outlineBounds(drawnPlacements(m_project.scene)), m_project.look);
    const CameraSetup setup = framing == Framing::Refit ? CameraSetup() : m_project.look.camera;
    m_pivot = setup.target.value_or(setup.position ? m_camera.target : m_bounds.centre());
    if (setup.position) {
        return;
    }
    const int sides = plan.turntable ? 24 : 1;
    const size_t own = points.size();
    for (int side = 1; side < sides; ++side) {
        const glm::dmat4 turn = turnBy(static_cast<double>(side) / sides);
        for (size_t at = 0; at < own; ++at) {
            points.push_back(transformPoint(turn, points[at]));
        }
    }
    m_camera.frame(points, aspect);
    if (plan.turntable) {
        // With its target on the axis, the camera can be handed on in a look and still turn round the same one.
        const glm::dvec3 up = m_project.look.upVector();
        const glm::dvec3 forward = -m_camera.axes()[2];
        const glm::dvec3 level = forward - up * glm::dot(forward, up);
        if (const double squared = glm::dot(level, level); squared > 0.01) {
            m_camera.target += forward * glm::dot(m_pivot - m_camera.target, level) / squared;
        }
    }
    m_camera.target = setup.target.value_or(m_camera.target);
}

std::vector<glm::dvec3> FrameSequence::sweptPoints() {
    constexpr int MostPoses = 24;
    constexpr size_t MostPoints = 100'000;
    const int poses = m_plan.clip != NoIndex ? std::min(m_plan.frames, MostPoses) : 1;
    std::vector<glm::dvec3> kept;
    for (int pose = 0; pose < poses; ++pose) {
        const std::vector<glm::dvec3> points =
            outlinePoints(drawnPlacements(projectAt(m_plan.frames * pose / poses).scene));
        const size_t stride = points.size() * poses / MostPoints + 1;
        for (size_t at = 0; at < points.size(); ++at) {
            m_bounds.add(points[at]);
            if (at % stride == 0) {
                kept.push_back(points[at]);
            }
        }
    }
    return kept;
}

glm::dmat4 FrameSequence::turnBy(double share) const {
    const glm::dmat4 turn = glm::rotate(glm::dmat4(1), -2 * std::numbers::pi * share, m_project.look.upVector());
    return translation(m_pivot) * turn * translation(-m_pivot);
}

Project FrameSequence::projectAt(int frame) const {
    if (m_plan.clip == NoIndex) {
        return m_project;
    }
    const Clip& clip = m_project.scene.clips[m_plan.clip];
    const double length = clip.seconds();
    const double seconds = length > 0 ? std::fmod(m_plan.start + length * frame / m_plan.frames, length) : 0;
    return {pose(m_project.scene, clip, seconds), m_project.look};
}

Camera FrameSequence::cameraAt(int frame) const {
    Camera camera = m_camera;
    if (m_plan.turntable && frame > 0) {
        const glm::dmat4 turn = turnBy(static_cast<double>(frame) / m_plan.frames);
        camera.position = transformPoint(turn, camera.position);
        camera.target = transformPoint(turn, camera.target);
        camera.up = glm::dmat3(turn) * camera.up;
    }
    return camera;
}

} // namespace facetry
