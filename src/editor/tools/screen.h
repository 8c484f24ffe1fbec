#pragma once

#include "scene/look/camera.h"
#include "scene/look/section.h"

#include <QRectF>

namespace facetry {

/// A camera shown in a rectangle of a widget. Places are in the widget's own units, whatever the pixel ratio.
struct Screen {
    Camera camera;
    QRectF area;
    std::optional<Section> section;

    double aspect() const { return area.width() / area.height(); }
    /// A move on the widget, in normalised device coordinates.
    glm::dvec2 offsetOf(const QPointF& move) const {
        return {2 * move.x() / area.width(), -2 * move.y() / area.height()};
    }
    bool shows(const glm::dvec3& point) const { return !section || section->keeps(point); }
    /// Less what the section cuts away.
    Ray shownPart(const Ray& ray) const { return section ? section->kept(ray) : ray; }
    Ray rayAt(const QPointF& place) const {
        return shownPart(camera.rayThrough(offsetOf(place - area.center()), aspect()));
    }
    std::optional<QPointF> placeOf(const glm::dvec3& point) const {
        const auto seen = camera.project(point, aspect());
        return seen ? std::optional(area.center() + QPointF(seen->x * area.width(), -seen->y * area.height()) / 2)
                    : std::nullopt;
    }
    /// The length in the world that one unit of the widget covers at a point.
    double unitAt(const glm::dvec3& point) const {
        return 2 * camera.halfHeightAt(camera.depthOf(point)) / area.height();
    }
};

} // namespace facetry
