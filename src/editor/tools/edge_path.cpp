#include "editor/tools/edge_path.h"

#include <QLineF>

namespace facetry {

void EdgePath::moveTo(const QPointF& place) {
    // Shorter moves are too shaky to have a direction.
    constexpr double Stride = 6;
    if (!m_place) {
        m_place = place;
        take(place, {});
    }
    while (QLineF(*m_place, place).length() >= Stride) {
        const QPointF heading = (place - *m_place) / QLineF(*m_place, place).length();
        *m_place += heading * Stride;
        take(*m_place, heading);
    }
}

void EdgePath::take(const QPointF& place, const std::optional<QPointF>& heading) {
    const auto footprint = m_brush.footprintAt(place);
    const std::vector<Pick> picks = footprint ? picksOf(*footprint, PaintTarget::Edges) : std::vector<Pick>();
    if (picks.empty() || !picks[0].edge) {
        return;
    }
    if (heading && !runsAlong(*footprint->faces[0].target, *picks[0].edge, place, *heading)) {
        return;
    }
    for (const Pick& pick : picks) {
        if (pick.edge) {
            merge(m_reach, {pick.mesh, {}, {*pick.edge}, pick.frame});
        }
    }
}

bool EdgePath::runsAlong(const Target& target, const Edge& edge, const QPointF& place, const QPointF& heading) const {
    constexpr double CosineOf35Degrees = 0.82;
    constexpr double Nearby = 12;
    const auto placeOf = [&](Index point) {
        return m_screen.placeOf(transformPoint(target.placement.world, target.geometry->pointPosition(point)));
    };
    const auto from = placeOf(edge.low());
    const auto to = placeOf(edge.high());
    if (!from || !to || from == to) {
        return false;
    }
    const QPointF along = (*to - *from) / QLineF(*from, *to).length();
    const double offset = QPointF::dotProduct(place - *from, {-along.y(), along.x()});
    return std::abs(QPointF::dotProduct(along, heading)) > CosineOf35Degrees && std::abs(offset) < Nearby;
}

} // namespace facetry
