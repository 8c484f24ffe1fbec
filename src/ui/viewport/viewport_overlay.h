#pragma once

#include "editor/brush.h"
#include "ui/viewport/viewport.h"

namespace facetry {

/// Handles, labels and the brush ring, on a clear widget over the viewport. They get Qt's antialiased text,
/// and moving them does not draw the scene again.
class ViewportOverlay : public QWidget {
public:
    ViewportOverlay(Document& document, Viewport& viewport);

    void setCursorPlace(const std::optional<QPointF>& place);
    void setFootprint(const Screen& screen, const std::optional<Footprint>& footprint);

    /// The light whose handle is at a place, or NoIndex.
    Index lightAt(const QPointF& place) const;
    bool onSplitLine(const QPointF& place) const;
    bool onSectionGrip(const QPointF& place) const;
    /// Where a click would put an end of the ruler.
    void setRulerHover(const std::optional<glm::dvec3>& point);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    bool showsLights() const;
    void paintLights(QPainter& painter) const;
    void paintCompare(QPainter& painter) const;
    void paintTools(QPainter& painter) const;
    void paintBrush(QPainter& painter) const;
    void paintWeightLegend(QPainter& painter) const;
    void paintPaintLegend(QPainter& painter) const;

    Document& m_document;
    Viewport& m_viewport;
    std::optional<QPointF> m_cursor;
    std::optional<glm::dvec3> m_rulerHover;
    QPolygonF m_ring;
    QPolygonF m_core;
    std::vector<std::pair<QPointF, float>> m_touched;
};

} // namespace facetry
