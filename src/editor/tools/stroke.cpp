#include "editor/stroke.h"

#include "scene/text.h"

#include <QLineF>

namespace facetry {
namespace {

Edit showPaintEdit(bool shown) {
    return valueEdit([](Project& project) -> bool& { return project.look.paint; }, shown, Change::Look);
}

} // namespace

Stroke::Stroke(Document& document, const Screen& screen, const BrushSettings& settings)
    : m_document(document), m_settings(settings),
      m_brush(document.shown().scene, screen, settings, document.selectedNodes()),
      m_showedPaint(document.look().paint) {}

Stroke::~Stroke() {
    for (const Edit& edit : editsBackToStart()) {
        m_document.run(edit);
    }
}

void Stroke::moveTo(const QPointF& place, float pressure) {
    if (!m_place) {
        dab(place, pressure);
    } else {
        const double spacing = m_settings.target == PaintTarget::Brush ? std::max(m_settings.radius / 5, 1.0) : 2;
        const QLineF path(*m_place, place);
        double along = spacing - m_sinceDab;
        while (along <= path.length()) {
            const double share = along / path.length();
            dab(path.pointAt(share), glm::mix(m_pressure, pressure, share));
            along += spacing;
        }
        m_sinceDab = spacing - (along - path.length());
    }
    m_place = place;
    m_pressure = pressure;
}

void Stroke::dab(const QPointF& place, float pressure) {
    m_footprint = m_brush.footprintAt(place);
    if (!m_footprint) {
        return;
    }
    const bool pressed = m_settings.usePressure && m_settings.target == PaintTarget::Brush;
    const float strength = m_settings.strength * (pressed ? pressure : 1);
    std::map<Index, Painter> painters;
    const auto painterOf = [&](Index mesh) -> Painter& {
        const SceneMesh& entry = m_document.scene().meshes[mesh];
        return painters.try_emplace(mesh, *entry.geometry, entry.paint, m_settings.tool).first->second;
    };
    m_coverage.resize(m_brush.slotCount());
    for (const Touch& touch : m_footprint->touches) {
        if (const float amount = missingAt(touch, touch.influence * strength); amount > 0) {
            painterOf(touch.target->placement.mesh).paintPoint(touch.point, amount);
        }
    }
    for (const Reach& reach : newFaces()) {
        painterOf(reach.mesh).paintTriangles(reach.triangles, strength);
    }
    for (auto& [mesh, painter] : painters) {
        setPaint(mesh, painter.finish());
    }
}

float Stroke::missingAt(const Touch& touch, float amount) {
    if (m_settings.tool == PaintTool::Blur) {
        return amount;
    }
    // Dabs do not pile up within a stroke: a point keeps the strongest.
    const float had = m_coverage[touch.slot];
    m_coverage[touch.slot] = std::max(had, amount);
    return amount > had ? (amount - had) / (1 - had) : 0;
}

std::vector<Reach> Stroke::newFaces() {
    std::vector<Reach> reaches = reachOf(m_document.scene(), aimsOf(*m_footprint, m_settings.target), m_settings, {});
    for (Reach& reach : reaches) {
        std::erase_if(reach.triangles,
                      [&](Index triangle) { return !m_triangles.emplace(reach.mesh, triangle).second; });
    }
    std::erase_if(reaches, [](const Reach& reach) { return reach.triangles.empty(); });
    return reaches;
}

void Stroke::setPaint(Index mesh, Paint paint) {
    const Paint& current = m_document.scene().meshes[mesh].paint;
    if (paint == current) {
        return;
    }
    m_originals.try_emplace(mesh, current);
    if (!m_document.look().paint) {
        m_document.run(showPaintEdit(true));
    }
    m_document.run(paintEdit(mesh, std::move(paint), current));
}

std::vector<Edit> Stroke::editsBackToStart() {
    std::vector<Edit> edits;
    if (!m_originals.empty() && !m_showedPaint) {
        edits.push_back(showPaintEdit(false));
    }
    for (auto& [mesh, original] : std::exchange(m_originals, {})) {
        edits.push_back(paintEdit(mesh, std::move(original), m_document.scene().meshes[mesh].paint));
    }
    return edits;
}

void Stroke::finish() {
    if (m_place && m_sinceDab > 1e-6) {
        dab(*m_place, m_pressure);
    }
    m_document.record(Text::tr("Paint"), editsBackToStart());
}

} // namespace facetry
