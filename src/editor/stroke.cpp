#include "editor/stroke.h"

#include "scene/text.h"

#include <QLineF>

namespace facetry {
namespace {

struct PointValues {
    std::vector<Index> points;
    std::vector<float> values;

    void add(Index point, float value) {
        points.push_back(point);
        values.push_back(value);
    }
};

float neighbourMean(const SceneMesh& entry, Index point) {
    const Geometry& geometry = *entry.geometry;
    const std::vector<Index>& pointOfVertex = geometry.points().ofVertex;
    float sum = entry.weights[point];
    float terms = 1;
    for (const Index corner : geometry.cornersAtPoint()[point]) {
        sum += entry.weights[pointOfVertex[geometry.mesh().triangles[cornerAfter(corner)]]];
        ++terms;
    }
    return sum / terms;
}

} // namespace

Stroke::Stroke(Document& document, const Screen& screen, const BrushSettings& settings)
    : m_document(document), m_settings(settings), m_brush(document.scene(), screen, settings),
      m_revealed(document.scene().meshes.size()) {}

Stroke::~Stroke() {
    for (const Edit& edit : editsBackToStart()) {
        m_document.run(edit);
    }
    std::for_each(m_revealing.rbegin(), m_revealing.rend(), [this](const Edit& edit) { m_document.run(edit); });
}

void Stroke::moveTo(const QPointF& place, float pressure) {
    if (!m_place) {
        dab(place, pressure);
    } else if (m_settings.tool != BrushTool::FillPiece) {
        const double spacing = m_settings.fills() ? 2 : std::max(m_settings.radius / 5, 1.0);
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
    // Only the mesh under the cursor gives up its own mode: a neon floor that the brush grazes stays neon.
    if (const Index mesh = m_footprint->hit.target->placement.mesh; !m_revealed[mesh]) {
        m_revealed[mesh] = true;
        for (Edit& edit : revealWeights(m_document.project(), {&mesh, 1})) {
            m_document.run(m_revealing.emplace_back(std::move(edit)));
        }
    }
    const float strength = m_settings.fills() ? 1 : m_settings.strength * (m_settings.usePressure ? pressure : 1);
    std::map<Index, PointValues> changes;
    m_painted.resize(m_brush.slotCount());
    for (const Touch& touch : m_footprint->touches) {
        if (const auto value = paint(touch, touch.influence * strength)) {
            changes[touch.target->placement.mesh].add(touch.point, *value);
        }
    }
    for (auto& [mesh, change] : changes) {
        m_document.run(weightEdit(mesh, std::move(change.points), std::move(change.values)));
    }
}

std::optional<float> Stroke::paint(const Touch& touch, float amount) {
    const Index mesh = touch.target->placement.mesh;
    const SceneMesh& entry = m_document.scene().meshes[mesh];
    Painted& painted = m_painted[touch.slot];
    if (painted.mesh == NoIndex) {
        painted = {mesh, touch.point, entry.weights[touch.point]};
    }
    if (m_settings.tool == BrushTool::Blur) {
        return saturate(std::lerp(entry.weights[touch.point], neighbourMean(entry, touch.point), amount));
    }
    // Dabs do not pile up within a stroke: a point keeps the strongest.
    if (amount <= painted.coverage) {
        return std::nullopt;
    }
    painted.coverage = amount;
    const bool toEnd = m_settings.tool == BrushTool::Soften || m_settings.tool == BrushTool::Harden;
    return std::lerp(painted.original,
                     toEnd ? static_cast<float>(m_settings.tool == BrushTool::Harden) : m_settings.value,
                     painted.coverage);
}

std::vector<Edit> Stroke::editsBackToStart() const {
    std::map<Index, PointValues> originals;
    for (const Painted& painted : m_painted) {
        if (painted.mesh != NoIndex &&
            m_document.scene().meshes[painted.mesh].weights[painted.point] != painted.original) {
            originals[painted.mesh].add(painted.point, painted.original);
        }
    }
    std::vector<Edit> edits;
    edits.reserve(originals.size());
    for (auto& [mesh, original] : originals) {
        edits.push_back(weightEdit(mesh, std::move(original.points), std::move(original.values)));
    }
    return edits;
}

void Stroke::finish() {
    if (m_place && m_sinceDab > 1e-6) {
        dab(*m_place, m_pressure);
    }
    std::vector<Edit> edits = std::exchange(m_revealing, {});
    std::ranges::move(editsBackToStart(), std::back_inserter(edits));
    m_painted.clear();
    m_document.record(Text::tr("Paint"), std::move(edits));
}

Project withWeights(Project project, std::span<const Index> meshes, const std::function<float(float)>& change) {
    for (const Index mesh : meshes) {
        SceneMesh& entry = project.scene.meshes[mesh];
        std::vector<float> values(entry.geometry->points().count());
        for (Index point = 0; point < values.size(); ++point) {
            values[point] = change(entry.weights[point]);
        }
        entry.weights = Weights(values);
    }
    for (const Edit& edit : revealWeights(project, {})) {
        edit.swap(project);
    }
    return project;
}

} // namespace facetry
