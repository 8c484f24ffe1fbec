#include "render/passes/paint_inputs.h"

#include "render/gl/texture_units.h"
#include "scene/tools/tool.h"

namespace facetry {

PaintInputs::PaintInputs(const SceneMesh& entry, const Drawn& drawn, NormalSource source, const Look& look) {
    if (!drawn.spec.points) {
        return;
    }
    const bool hasCorners = drawn.spec.perCorner() && !drawn.lodProxy;
    const auto lookupOf = [hasCorners](const auto& layer) {
        if (layer.empty()) {
            return Lookup::None;
        }
        return hasCorners && !layer.byCorner().empty() ? Lookup::ByPointOrCorner : Lookup::ByPoint;
    };
    const bool flat =
        source == NormalSource::Polygon || source == NormalSource::Triangle || source == NormalSource::Derivative;
    m_weights = flat ? Lookup::None : lookupOf(entry.paint.weights());
    m_colors = look.paint ? lookupOf(entry.paint.colors()) : Lookup::None;
    if (!look.paint || entry.paint.aims().empty() || (source == NormalSource::None && !drawn.spec.paintedNormals)) {
        return;
    }
    const bool posed = drawn.shape != entry.geometry.get();
    m_aims = hasCorners && (flat || posed) ? Lookup::ByCorner : lookupOf(entry.paint.aims());
    if (flat) {
        m_facets = source == NormalSource::Polygon ? Faces::Polygons : Faces::Triangles;
    }
}

QByteArray PaintInputs::defines() const {
    QByteArray defines;
    const auto add = [&](bool wanted, const char* name) { defines += wanted ? name : ""; };
    add(m_weights != Lookup::None, " PAINTED");
    add(m_weights == Lookup::ByPointOrCorner, " PAINTED_CORNERS");
    add(m_aims != Lookup::None, " AIMED");
    add(m_aims == Lookup::ByPointOrCorner, " AIMED_CORNERS");
    add(m_aims == Lookup::ByCorner, " AIMS_BY_CORNER");
    add(m_colors != Lookup::None, " COLORED");
    add(m_colors == Lookup::ByPointOrCorner, " COLORED_CORNERS");
    add(m_facets.has_value(), " AIMED_FACETS");
    return defines;
}

void PaintInputs::bind(MeshCache& cache, const SceneMesh& entry, const GeometryPtr& shape) const {
    const auto bindLayer = [&](Lookup lookup, const auto& layer, auto byPoint, auto byCorner, int pointUnit,
                               int cornerUnit) {
        if (lookup == Lookup::ByPoint || lookup == Lookup::ByPointOrCorner) {
            (cache.paint(entry.geometry).*byPoint).bind(pointUnit, layer.byPoint(), entry.geometry->points().count());
        }
        if (lookup == Lookup::ByPointOrCorner) {
            (cache.paint(entry.geometry).*byCorner).bind(cornerUnit, layer.byCorner(), entry.mesh().triangles.size());
        }
    };
    bindLayer(m_weights, entry.paint.weights(), &GpuPaint::pointWeights, &GpuPaint::cornerWeights, PointPaintUnit,
              CornerPaintUnit);
    bindLayer(m_aims, entry.paint.aims(), &GpuPaint::pointAims, &GpuPaint::cornerAims, PointAimUnit, CornerAimUnit);
    bindLayer(m_colors, entry.paint.colors(), &GpuPaint::pointColors, &GpuPaint::cornerColors, PointColorUnit,
              CornerColorUnit);
    if (m_aims == Lookup::ByCorner) {
        cache.shownAims(*entry.geometry, shape, m_facets).bind(CornerAimUnit, entry.paint.aims());
    }
}

void PaintInputs::setUniforms(Program& program) {
    program.set("paintColors", std::array{rgb(paint_colors::Unpainted), rgb(paint_colors::Soft),
                                          rgb(paint_colors::Hard), rgb(paint_colors::Aimed)});
    program.set("pointPaint", PointPaintUnit);
    program.set("cornerPaint", CornerPaintUnit);
    program.set("pointAims", PointAimUnit);
    program.set("cornerAims", CornerAimUnit);
    program.set("pointColors", PointColorUnit);
    program.set("cornerColors", CornerColorUnit);
}

} // namespace facetry
