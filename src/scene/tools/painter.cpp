#include "scene/tools/painter.h"

#include "geometry/topology/edges.h"

namespace facetry {
namespace {

/// Exact at both ends, and where the two agree.
inline CornerPaint movedTowards(const CornerPaint& from, const CornerPaint& goal, float amount) {
    return (amount == 1 ? goal : from + (goal + from * -1) * amount).clamped();
}

} // namespace

Painter::Painter(const Geometry& geometry, const Paint& paint, const Tool& tool, ToolValues values)
    : m_geometry(geometry), m_before(paint), m_paint(paint), m_values(std::move(values)), m_onEdges(tool.onEdges),
      m_goal(tool.goal != nullptr ? tool.goal({geometry, m_before, m_values}) : PaintGoal()),
      m_colorGoal(tool.colorGoal != nullptr ? tool.colorGoal({geometry, m_before, m_values}) : ColorGoal()),
      m_colorsAtStart(paint.colors()) {}

void Painter::noteErased(Index point, float amount) {
    if (m_onEdges == EdgeEffect::Unmarks && amount >= 0.5F && m_paint.sharedSharpEdges()) {
        m_erasedPoints.push_back(point);
    }
}

std::optional<CornerPaint> Painter::goalAt(Index point) const {
    if (m_field == nullptr) {
        return m_goal(point);
    }
    const glm::vec3 aim = m_field->atPoint(point);
    return aim != glm::vec3(0) ? std::optional(CornerPaint{{}, {aim, 1}}) : std::nullopt;
}

CornerPaint Painter::goalOfCorner(Index corner) const {
    if (const glm::vec3 aim = m_field->atCorner ? m_field->atCorner(corner) : glm::vec3(0); aim != glm::vec3(0)) {
        return {{}, {aim, 1}};
    }
    return {{.hard = 1}};
}

void Painter::turnPoint(Index point, float amount) {
    const std::optional<CornerPaint> shared = m_paint.sharedAt(point);
    if (const std::optional<CornerPaint> goal = shared ? goalAt(point) : std::nullopt; shared && goal) {
        m_paint.setPoint(m_geometry, point, movedTowards(*shared, *goal, amount));
        noteErased(point, amount);
    } else {
        turnCorners(point, [amount](Index /*corner*/) { return amount; });
    }
}

void Painter::turnCorners(Index point, const std::function<float(Index corner)>& amountOf) {
    const std::optional<CornerPaint> goal = goalAt(point);
    m_paint.changeCorners(m_geometry, point, [&](Index corner, const CornerPaint& old) {
        const float amount = amountOf(corner);
        noteErased(point, amount);
        return amount > 0 ? movedTowards(old, goal ? *goal : goalOfCorner(corner), amount) : old;
    });
}

CornerColor Painter::movedColor(Index corner, float amount) const {
    const CornerColor old = m_paint.colors().at(m_geometry, corner);
    return amount > 0 ? old.movedTowards(colorGoal().at(corner, m_colorsAtStart.at(m_geometry, corner)), amount) : old;
}

void Painter::colorPoint(Index point, float amount) {
    const std::span<const Index> corners = m_geometry.cornersAtPoint()[point];
    if (colorGoal().sameAtPoint && !corners.empty() && !m_paint.colors().byPoint()[point].isSplit() &&
        !m_colorsAtStart.byPoint()[point].isSplit()) {
        m_paint.colors().setPoint(m_geometry, point, movedColor(corners[0], amount));
    } else {
        colorCorners(point, [amount](Index /*corner*/) { return amount; });
    }
}

void Painter::colorCorners(Index point, const std::function<float(Index corner)>& amountOf) {
    m_paint.colors().computeCorners(m_geometry, point,
                                    [&](Index corner) { return movedColor(corner, amountOf(corner)); });
}

void Painter::paintPoint(Index point, float amount) {
    if (turnsNormals()) {
        turnPoint(point, amount);
    }
    if (colorGoal().at) {
        colorPoint(point, amount);
    }
}

void Painter::paintCorners(Index point, const std::function<float(Index corner)>& amountOf) {
    if (turnsNormals()) {
        turnCorners(point, amountOf);
    }
    if (colorGoal().at) {
        colorCorners(point, amountOf);
    }
}

void Painter::paintTriangles(std::span<const Index> triangles, float amount) {
    std::vector<bool> chosen(m_geometry.mesh().triangleCount());
    for (const Index triangle : triangles) {
        chosen[triangle] = true;
    }
    std::vector<bool> done(m_geometry.points().count());
    for (const Index triangle : triangles) {
        for (Index corner = triangle * 3; corner < triangle * 3 + 3; ++corner) {
            if (const Index point = m_geometry.pointAtCorner(corner); !done[point]) {
                done[point] = true;
                paintCorners(point, [&](Index other) { return chosen[other / 3] ? amount : 0; });
            }
        }
    }
}

void Painter::paintAll(float amount) {
    for (Index point = 0; point < m_geometry.points().count(); ++point) {
        paintPoint(point, amount);
    }
}

void Painter::paintArea(const PaintArea& area, float amount) {
    if (area.corners.empty()) {
        paintAll(amount);
        return;
    }
    const auto has = [&area](Index corner) { return area.has(corner); };
    for (Index point = 0; point < m_geometry.points().count(); ++point) {
        const std::span<const Index> corners = m_geometry.cornersAtPoint()[point];
        if (const auto chosen = std::ranges::count_if(corners, has); chosen > 0 && chosen == std::ssize(corners)) {
            paintPoint(point, amount);
        } else if (chosen > 0) {
            paintCorners(point, [&](Index corner) { return has(corner) ? amount : 0; });
        }
    }
}

void Painter::paintEdges(const Edges& edges, const SplitNormals& normals, float amount) {
    std::vector<Index> ends;
    for (const Edge& edge : edges) {
        ends.insert(ends.end(), {edge.low(), edge.high()});
    }
    sortUnique(ends);
    if (m_onEdges == EdgeEffect::Unmarks || m_onEdges == EdgeEffect::PaintsEnds) {
        std::ranges::for_each(ends, [&](Index point) { paintPoint(point, amount); });
        return;
    }
    const auto isTakenOver = [this](Index point) {
        const PaintWeights mean = m_before.weights().meanAt(m_geometry, point);
        return mean.soft > 0 && mean.soft + mean.hard > 0.999F;
    };
    Edges protectedEdges;
    for (const Index point : ends) {
        // An edge whose other end is soft already was softened, or marked smooth, on purpose.
        std::ranges::copy_if(edgesAt(m_geometry, point), std::back_inserter(protectedEdges), [&](const Edge& edge) {
            return !isTakenOver(edge.low()) && !isTakenOver(edge.high()) && isSplit(m_geometry, normals, edge);
        });
        m_paint.changeCorners(m_geometry, point, [](Index /*corner*/, CornerPaint paint) {
            paint.weights.soft = saturate(1 - paint.weights.hard - paint.aim.amount);
            return paint;
        });
    }
    sortUnique(protectedEdges);
    m_paint.markEdges(protectedEdges, true);
    m_paint.markEdges(edges, m_onEdges == EdgeEffect::MarksSharp);
}

Paint Painter::finish() {
    if (!m_erasedPoints.empty()) {
        sortUnique(m_erasedPoints);
        const auto erased = [this](Index point) { return std::ranges::binary_search(m_erasedPoints, point); };
        Edges remaining = m_paint.sharpEdges();
        std::erase_if(remaining, [&](const Edge& edge) { return erased(edge.low()) && erased(edge.high()); });
        m_paint.setSharpEdges(std::move(remaining));
    }
    return m_paint;
}

void paintAreas(Scene& scene, const Tool& tool, const FieldInput& input, float amount) {
    const std::vector<ToolField> fields = tool.fields != nullptr ? tool.fields(input) : std::vector<ToolField>();
    for (size_t at = 0; at < input.areas.size(); ++at) {
        input.progress.check();
        SceneMesh& entry = scene.meshes[input.areas[at].placement.mesh];
        Painter painter(*entry.geometry, entry.paint, tool, input.values);
        if (!fields.empty()) {
            painter.useField(fields[at]);
        }
        painter.paintArea(input.areas[at], amount);
        entry.paint = painter.finish();
    }
}

} // namespace facetry
