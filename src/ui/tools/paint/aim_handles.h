#pragma once

#include "editor/tools/screen.h"
#include "scene/tools/tool.h"

#include <QPainter>

namespace facetry {

/// The handles of a tool's keys: an ellipsoid for a centre with its stretch, and an arrow for a direction.
class AimHandles {
public:
    struct Handle {
        const ToolKey* key;
        int axis; ///< Of a stretch.
        glm::dvec3 position;
    };

    /// They fit `bounds`, which must not be empty.
    AimHandles(const Screen& screen, const Tool& tool, ToolValues values, const Box& bounds);

    const std::vector<Handle>& all() const { return m_handles; }
    std::optional<Handle> at(const QPointF& place) const;
    /// The values after a drag by `move`.
    ToolValues dragged(const Handle& handle, const QPointF& move) const;
    void paint(QPainter& painter) const;

private:
    /// How far in the world that is, across the view, at the centre.
    glm::dvec3 worldMove(const QPointF& move) const;
    void paintEllipsoid(QPainter& painter) const;
    void paintArrow(QPainter& painter, const Handle& tip) const;

    Screen m_screen;
    ToolValues m_values;
    const ToolKey* m_centreKey;
    glm::dvec3 m_centre;
    double m_radius;
    glm::dvec3 m_stretch{1};
    std::vector<Handle> m_handles;
};

} // namespace facetry
