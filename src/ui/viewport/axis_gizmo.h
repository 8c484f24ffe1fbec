#pragma once

#include "scene/look/camera.h"

#include <QRect>

class QPainter;

namespace facetry {

/// The six axis ends in the viewport's top right corner, turned as the camera sees them.
class AxisGizmo {
public:
    AxisGizmo(const Camera& camera, const QRect& viewport);

    QPointF placeOf(const glm::dvec3& direction) const;
    /// The direction of the end at a place.
    std::optional<glm::dvec3> directionAt(const QPointF& place) const;
    void paint(QPainter& painter, const std::optional<QPointF>& cursor) const;

private:
    glm::dmat3 m_axes;
    QPointF m_centre;
    std::vector<glm::dvec3> m_ends; ///< From the back to the front.
};

} // namespace facetry
