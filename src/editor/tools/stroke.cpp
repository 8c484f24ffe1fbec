#include "editor/tools/stroke.h"

#include "base/text.h"

#include <QLineF>

namespace facetry {

Stroke::Stroke(Document& document, const Screen& screen, const BrushSettings& settings, MirrorsPtr mirrors,
               PreparedFields prepared)
    : m_document(document), m_settings(settings),
      m_brush(document.shown().scene, screen, settings, document.selectedNodes(), std::move(mirrors)),
      m_prepared(std::move(prepared)) {}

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
    if (m_settings.tool->fields != nullptr && !m_fields) {
        m_fields.emplace(m_document.shown(), m_document.selectedNodes(), m_settings, *m_footprint, m_prepared);
    }
    Painters painters;
    paintTouches(*m_footprint, strength, painters);
    for (const Reach& reach : newFaces(*m_footprint)) {
        Painter& painter = painterOf(reach.mesh, painters);
        if (m_fields && reach.frame) {
            painter.useField(m_fields->in(*reach.frame));
        }
        painter.paintTriangles(reach.triangles, strength);
    }
    for (auto& [mesh, painter] : painters) {
        setPaint(mesh, painter.finish());
    }
}

void Stroke::paintTouches(const Footprint& footprint, float strength, Painters& painters) {
    m_coverage.resize(m_brush.slotCount());
    Painter* painter = nullptr;
    const Touch* last = nullptr;
    for (const Touch& touch : footprint.touches) {
        const float amount = missingAt(touch, touch.influence * strength);
        if (amount <= 0) {
            continue;
        }
        // Touches come in long runs of one mesh and image.
        if (last == nullptr || last->target != touch.target || last->images != touch.images) {
            painter = &painterOf(touch.target->placement.mesh, painters);
            if (m_fields) {
                painter->useField(m_fields->at(m_brush, footprint, touch));
            }
        }
        last = &touch;
        painter->paintPoint(touch.point, amount);
    }
}

Painter& Stroke::painterOf(Index mesh, Painters& painters) const {
    const SceneMesh& entry = m_document.scene().meshes[mesh];
    const auto [place, added] =
        painters.try_emplace(mesh, *entry.geometry, entry.paint, *m_settings.tool, m_settings.values);
    if (const auto original = m_originals.find(mesh); added && original != m_originals.end()) {
        place->second.startColorsFrom(original->second);
    }
    return place->second;
}

float Stroke::missingAt(const Touch& touch, float amount) {
    if (m_settings.tool->buildsUp) {
        return amount;
    }
    // Dabs do not pile up within a stroke: a point keeps the strongest.
    const float had = m_coverage[touch.slot];
    m_coverage[touch.slot] = std::max(had, amount);
    return amount > had ? (amount - had) / (1 - had) : 0;
}

std::vector<Reach> Stroke::newFaces(const Footprint& footprint) {
    std::vector<Reach> reaches = reachOf(m_document.scene(), picksOf(footprint, m_settings.target), m_settings, {});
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
    m_document.showPaint();
    m_document.run(paintEdit(mesh, std::move(paint), current));
}

std::vector<Edit> Stroke::editsBackToStart() {
    std::vector<Edit> edits;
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
