#include "ui/tools/paint/brush_normals.h"

#include "geometry/topology/faces.h"
#include "ui/tools/viewport_tool.h"

namespace facetry {
namespace {

/// The points that the brush reaches, thinned out evenly on screen, and the face under it.
std::vector<NormalProbe::Corners> cornersNear(const Screen& screen, const Footprint& footprint) {
    constexpr double Apart = 14;
    constexpr size_t MostAtAPoint = 8;
    constexpr size_t MostOfAFace = 8;
    std::map<std::pair<int, int>, const Touch*> byCell;
    for (const Touch& touch : footprint.touches) {
        const Target& target = *touch.target;
        const auto place =
            screen.placeOf(transformPoint(target.placement.world, target.geometry->pointPosition(touch.point)));
        if (place && (touch.images & 1U) != 0) {
            byCell.try_emplace({qRound(place->x() / Apart), qRound(place->y() / Apart)}, &touch);
        }
    }
    std::map<const Target*, std::vector<Index>> byTarget;
    for (const auto& [cell, touch] : byCell) {
        const std::span<const Index> corners = touch->target->geometry->cornersAtPoint()[touch->point];
        std::ranges::copy(corners.first(std::min(corners.size(), MostAtAPoint)),
                          std::back_inserter(byTarget[touch->target]));
    }
    std::vector<Index> face = faceAt(*footprint.hit.target->geometry, footprint.hit.triangle);
    face.resize(std::min(face.size(), MostOfAFace));
    for (const Index triangle : face) {
        std::vector<Index>& corners = byTarget[footprint.hit.target];
        corners.insert(corners.end(), {3 * triangle, 3 * triangle + 1, 3 * triangle + 2});
    }
    std::vector<NormalProbe::Corners> asked;
    asked.reserve(byTarget.size());
    for (auto& [target, corners] : byTarget) {
        asked.push_back({target->placement, std::move(corners)});
    }
    return asked;
}

} // namespace

void BrushNormals::show(const Project& shown, const Screen& screen, const Footprint& footprint) {
    m_probe.request(shown, cornersNear(screen, footprint), [this, screen](std::vector<NormalProbe::Normal> normals) {
        constexpr double Length = 26;
        normals.erase(std::unique(normals.begin(), normals.end()), normals.end());
        m_lines.clear();
        for (const auto& [position, direction] : normals) {
            const auto from = screen.placeOf(position);
            const auto to = screen.placeOf(position + direction * Length * screen.unitAt(position));
            if (from && to) {
                m_lines << QLineF(*from, *to);
            }
        }
        m_repaint();
    });
}

void BrushNormals::hide() {
    m_probe.cancel();
    if (!std::exchange(m_lines, {}).isEmpty()) {
        m_repaint();
    }
}

void BrushNormals::paint(QPainter& painter) const {
    for (const QPen& pen : {QPen(overlay_colors::Shadow, 2.8), QPen(QColor(115, 255, 255), 1.2)}) {
        painter.setPen(pen);
        painter.drawLines(m_lines);
    }
}

} // namespace facetry
