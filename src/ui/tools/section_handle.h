#pragma once

#include "editor/tools/screen.h"
#include "scene/model/scene.h"

class QPainter;

namespace facetry {

/// Through the middle of the scene. It takes away the half that is towards the camera.
Section sectionAcross(const Scene& scene, const Camera& camera, std::optional<int> axis = {});

/// A round knob with arrows to the left and right.
void paintGrip(QPainter& painter, const QPointF& place);

/// The frame of the screen's section plane, with a grip to slide it by.
class SectionHandle {
public:
    SectionHandle(const Scene& scene, const Screen& screen);

    bool isAt(const QPointF& place) const;
    /// The section after a drag by `move`.
    Section dragged(const QPointF& move) const;
    void paint(QPainter& painter) const;

private:
    /// Of the frame, in the order that goes round it.
    glm::dvec3 corner(int number) const;
    glm::dvec3 grip() const;
    /// How the grip moves on screen while the plane goes through the whole model.
    QPointF travel() const;

    Screen m_screen;
    Section m_section;
    Box m_bounds;
};

} // namespace facetry
