#pragma once

#include "editor/tools/reach.h"

namespace facetry {

/// Collects the edges that a drag runs along. Those that it only crosses are left out.
class EdgePath {
public:
    EdgePath(Brush brush, const Screen& screen) : m_brush(std::move(brush)), m_screen(screen) {}

    void moveTo(const QPointF& place);
    const std::vector<Reach>& reach() const { return m_reach; }

private:
    /// With no `heading`, any edge will do.
    void take(const QPointF& place, const std::optional<QPointF>& heading);
    bool runsAlong(const Target& target, const Edge& edge, const QPointF& place, const QPointF& heading) const;

    Brush m_brush;
    Screen m_screen;
    std::optional<QPointF> m_place;
    std::vector<Reach> m_reach;
};

} // namespace facetry
