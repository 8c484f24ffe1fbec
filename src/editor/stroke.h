#pragma once

#include "editor/brush.h"
#include "editor/document.h"

namespace facetry {

/// One drag of the brush, which becomes one undo step. Dabs fall at even distances along the path, so the
/// result does not depend on how often the mouse reports. One that is destroyed unfinished is taken back.
class Stroke {
public:
    Stroke(Document& document, const Screen& screen, const BrushSettings& settings);
    ~Stroke();
    Q_DISABLE_COPY_MOVE(Stroke)

    void moveTo(const QPointF& place, float pressure = 1);
    void finish();
    const std::optional<Footprint>& lastFootprint() const { return m_footprint; }

private:
    struct Painted {
        Index mesh = NoIndex;
        Index point = 0;
        float original = 0;
        float coverage = 0;
    };

    void dab(const QPointF& place, float pressure);
    /// The point's new weight, if it gets one.
    std::optional<float> paint(const Touch& touch, float amount);
    std::vector<Edit> editsBackToStart() const;

    Document& m_document;
    BrushSettings m_settings;
    Brush m_brush;
    std::vector<Painted> m_painted; ///< By the brush's slots.
    std::vector<Edit> m_revealing;
    std::vector<bool> m_revealed;
    std::optional<Footprint> m_footprint;
    std::optional<QPointF> m_place;
    float m_pressure = 1;
    double m_sinceDab = 0;
};

/// The project with each weight of the meshes replaced by `change(weight)`, and its look set to show them.
Project withWeights(Project project, std::span<const Index> meshes, const std::function<float(float)>& change);

} // namespace facetry
