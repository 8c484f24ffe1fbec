#include "scene/painter.h"

#include "geometry/color.h"
#include "geometry/edges.h"

namespace facetry {
namespace {

Amounts movedTowards(const Amounts& from, const Amounts& goal, float amount) {
    // std::lerp is exact at both ends.
    const float soft = saturate(std::lerp(from.soft, goal.soft, amount));
    return {soft, std::min(saturate(std::lerp(from.hard, goal.hard, amount)), 1 - soft)};
}

} // namespace

Amounts Painter::goalAt(Index point) const {
    if (m_tool != PaintTool::Blur) {
        return {m_tool == PaintTool::Soften ? 1.0F : 0.0F, m_tool == PaintTool::Harden ? 1.0F : 0.0F};
    }
    const std::vector<Index>& pointOfVertex = m_geometry.points().ofVertex;
    const std::vector<Index>& triangles = m_geometry.mesh().triangles;
    const std::span<const Index> corners = m_geometry.cornersAtPoint()[point];
    Amounts sum = m_before.meanAt(m_geometry, point);
    for (const Index corner : corners) {
        const Amounts neighbour = m_before.meanAt(m_geometry, pointOfVertex[triangles[cornerAfter(corner)]]);
        sum = {sum.soft + neighbour.soft, sum.hard + neighbour.hard};
    }
    const auto terms = static_cast<float>(corners.size() + 1);
    return {sum.soft / terms, sum.hard / terms};
}

void Painter::noteErased(Index point, float amount) {
    if (m_tool == PaintTool::Erase && amount >= 0.5F && m_paint.sharedSharpEdges()) {
        m_erasedPoints.push_back(point);
    }
}

void Painter::paintPoint(Index point, float amount) {
    if (const Amounts shared = m_paint.byPoint()[point]; shared != Paint::Split) {
        m_paint.setPoint(m_geometry, point, movedTowards(shared, goalAt(point), amount));
        noteErased(point, amount);
    } else {
        paintCorners(point, [amount](Index /*corner*/) { return amount; });
    }
}

void Painter::paintCorners(Index point, const std::function<float(Index corner)>& amountOf) {
    const Amounts goal = goalAt(point);
    m_paint.changeCorners(m_geometry, point, [&](Index corner, const Amounts& old) {
        const float amount = amountOf(corner);
        noteErased(point, amount);
        return amount > 0 ? movedTowards(old, goal, amount) : old;
    });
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

void Painter::paintEdges(const Edges& edges, const SplitNormals& normals) {
    std::vector<Index> ends;
    for (const Edge& edge : edges) {
        ends.insert(ends.end(), {edge.low(), edge.high()});
    }
    sortUnique(ends);
    if (m_tool == PaintTool::Erase || m_tool == PaintTool::Blur) {
        std::ranges::for_each(ends, [this](Index point) { paintPoint(point, 1); });
        return;
    }
    const auto isTakenOver = [this](Index point) {
        const Amounts mean = m_before.meanAt(m_geometry, point);
        return mean.soft > 0 && mean.soft + mean.hard > 0.999F;
    };
    Edges protectedEdges;
    for (const Index point : ends) {
        // An edge whose other end is soft already was softened, or marked smooth, on purpose.
        std::ranges::copy_if(edgesAt(m_geometry, point), std::back_inserter(protectedEdges), [&](const Edge& edge) {
            return !isTakenOver(edge.low()) && !isTakenOver(edge.high()) && isSplit(m_geometry, normals, edge);
        });
        m_paint.changeCorners(m_geometry, point, [](Index /*corner*/, const Amounts& old) {
            return Amounts{1 - old.hard, old.hard};
        });
    }
    sortUnique(protectedEdges);
    m_paint.markEdges(protectedEdges, true);
    m_paint.markEdges(edges, m_tool == PaintTool::Harden);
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

} // namespace facetry
