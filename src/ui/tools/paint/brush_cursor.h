#pragma once

#include "editor/tools/brush.h"

#include <QPainter>

namespace facetry {

/// The brush's ring on the surface, and dots on the points that it reaches.
class BrushCursor {
public:
    BrushCursor() = default;
    BrushCursor(const Screen& screen, const Footprint& footprint, const BrushSettings& brush);

    bool empty() const { return m_ring.isEmpty() && m_touched.empty(); }
    void paint(QPainter& painter, const QColor& color) const;

private:
    QPolygonF m_ring;
    QPolygonF m_core;
    std::vector<std::pair<QPointF, float>> m_touched;
};

/// A clear sheet with a dashed rim.
void paintMirrorPlane(QPainter& painter, const Screen& screen, const MirrorPlane& plane);

} // namespace facetry
