#pragma once

#include "editor/document/document.h"
#include "editor/tools/reach.h"
#include "editor/tools/stroke_fields.h"

#include <set>

namespace facetry {

/// One drag of the round brush, or across faces, which becomes one undo step. Dabs fall at even distances along the
/// path, so the result does not depend on how often the mouse reports. One that is destroyed unfinished is taken back.
class Stroke {
public:
    Stroke(Document& document, const Screen& screen, const BrushSettings& settings, MirrorsPtr mirrors = nullptr,
           PreparedFields prepared = nullptr);
    ~Stroke();
    Q_DISABLE_COPY_MOVE(Stroke)

    void moveTo(const QPointF& place, float pressure = 1);
    void finish();
    const std::optional<Footprint>& lastFootprint() const { return m_footprint; }

private:
    using Painters = std::map<Index, Painter>;

    void dab(const QPointF& place, float pressure);
    void paintTouches(const Footprint& footprint, float strength, Painters& painters);
    Painter& painterOf(Index mesh, Painters& painters) const;
    /// How much a point still needs, to have had `amount` in this stroke.
    float missingAt(const Touch& touch, float amount);
    /// The faces of the footprint that the stroke has not had yet.
    std::vector<Reach> newFaces(const Footprint& footprint);
    void setPaint(Index mesh, Paint paint);
    std::vector<Edit> editsBackToStart();

    Document& m_document;
    BrushSettings m_settings;
    Brush m_brush;
    PreparedFields m_prepared;
    std::optional<StrokeFields> m_fields;          ///< Of a tool that has them, from its first dab on.
    std::vector<float> m_coverage;                 ///< By the brush's slots.
    std::set<std::pair<Index, Index>> m_triangles; ///< With their meshes.
    std::map<Index, Paint> m_originals;

    std::optional<Footprint> m_footprint;
    std::optional<QPointF> m_place;
    float m_pressure = 1;
    double m_sinceDab = 0;
};

} // namespace facetry
