#include "ui/viewport/viewport.h"

#include "render/mode_sheet.h"
#include "scene/animation/skeleton.h"
#include "scene/model/measure.h"

namespace facetry {

QString Pane::title(const Look& look) const {
    return paintView ? Text::tr("Soft and hard areas") : modeInfo(mode.value_or(look.mode)).title();
}

std::vector<Pane> Viewport::panesFor(const QSize& size) const {
    const QRect whole({}, size);
    if (m_options.compare == Compare::Split) {
        const int line = static_cast<int>(m_options.split * size.width());
        const QRect left(0, 0, line, size.height());
        return {{whole, left, {}, left, m_options.paintView},
                {whole, whole.adjusted(line, 0, 0, 0), m_options.otherMode}};
    }
    if (m_options.compare == Compare::Off) {
        return {{whole, whole, {}, whole, m_options.paintView}};
    }
    std::vector<Pane> result;
    for (const QRect& cell : modeCells(size)) {
        const QRect picture = cell.adjusted(0, 0, 0, -cell.height() / 8);
        result.push_back({picture, picture, allModes()[result.size()].mode, cell});
    }
    return result;
}

QRectF Viewport::toWidget(const QRect& pixels) const {
    return {QPointF(pixels.topLeft()) / devicePixelRatio(), QSizeF(pixels.size()) / devicePixelRatio()};
}

Pane Viewport::paneAt(const QPointF& place) const {
    const std::vector<Pane> all = panes();
    const auto found = std::ranges::find_if(all, [&](const Pane& pane) { return toWidget(pane.cell).contains(place); });
    return found != all.end() ? *found : all.front();
}

Screen Viewport::screenAt(const QPointF& place) const {
    const Pane pane = paneAt(place);
    return {cameraOf(pane), toWidget(pane.area), m_document.view().section};
}

/// A cell that is narrower than the viewport widens its view, until it shows as much of the model.
Camera Viewport::cameraOf(const Pane& pane) const {
    Camera camera = m_document.camera();
    if (m_options.compare != Compare::Grid) {
        return camera;
    }
    if (!m_outline) {
        m_outline = outlinePoints(drawnPlacements(m_document.scene()));
    }
    // Measured round the up axis, so that it stays the same while the view turns.
    double radius = 0;
    for (const glm::dvec3& point : *m_outline) {
        radius = std::max(radius, glm::length(glm::cross(point - camera.target, m_document.look().upVector())));
    }
    constexpr double Margin = 1.15;
    const double halfHeight = camera.halfHeightAt(camera.distance());
    const double cellAspect = static_cast<double>(pane.area.width()) / std::max(pane.area.height(), 1);
    const double widening = std::max(std::min(aspect(), Margin * radius / halfHeight) / cellAspect, 1.0);
    camera.fov = 2 * glm::degrees(std::atan(widening * std::tan(glm::radians(camera.fov) / 2)));
    return camera;
}

} // namespace facetry
