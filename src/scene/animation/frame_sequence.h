#pragma once

#include "scene/model/scene.h"

namespace facetry {

struct AnimationPlan {
    int frames = 1;
    bool turntable = false;
    Index clip = NoIndex;
    double start = 0; ///< Seconds into the clip.
};

/// Whether a camera that the look gives is moved, without turning, to keep every frame in view.
enum class Framing { AsGiven, Refit };

/// The frames of a whole turn, a whole clip, or both. The last leads back to the first.
class FrameSequence {
public:
    /// A look without a camera position gets one that keeps every frame in view.
    FrameSequence(Project project, const AnimationPlan& plan, double aspect, Framing framing = Framing::AsGiven);

    Project projectAt(int frame) const;
    Camera cameraAt(int frame) const;
    /// Of the model in all its poses, down to where it stands.
    const Box& bounds() const { return m_bounds; }

private:
    glm::dmat4 turnBy(double share) const;
    /// Points round the model in poses from all through the clip.
    std::vector<glm::dvec3> sweptPoints();

    Project m_project;
    AnimationPlan m_plan;
    Box m_bounds;
    Camera m_camera;
    glm::dvec3 m_pivot{0};
};

} // namespace facetry
