#pragma once

#include "scene/paint/corner_color.h"
#include "scene/paint/corner_paint.h"
#include "scene/paint/paint_layer.h"

namespace facetry {

/// The paint on each corner of a mesh, and the edges that are marked sharp. A layer that is not used takes no memory.
class Paint {
public:
    /// From a weight for each point. If all are 1, the result is fresh.
    static Paint ofWeights(const Geometry& geometry, std::span<const float> weights);
    Paint() = default;
    Paint(PaintLayer<PaintWeights> weights, PaintLayer<Aim> aims, PaintLayer<CornerColor> colors)
        : m_weights(std::move(weights)), m_aims(std::move(aims)), m_colors(std::move(colors)) {}

    bool operator==(const Paint& other) const;

    /// Whether no corner has paint. Edges may be marked even so.
    bool fresh() const { return !turnsNormals() && m_colors.empty(); }
    bool turnsNormals() const { return !m_weights.empty() || !m_aims.empty(); }
    bool empty() const { return fresh() && sharpEdges().empty(); }

    const PaintLayer<PaintWeights>& weights() const { return m_weights; }
    const PaintLayer<Aim>& aims() const { return m_aims; }
    const PaintLayer<CornerColor>& colors() const { return m_colors; }
    PaintLayer<CornerColor>& colors() { return m_colors; }

    // The next are about normals, and leave the colours alone.

    CornerPaint at(const Geometry& geometry, Index corner) const {
        return {m_weights.at(geometry, corner), m_aims.at(geometry, corner)};
    }
    /// Nothing where the corners differ.
    std::optional<CornerPaint> sharedAt(Index point) const {
        const CornerPaint shared{m_weights.byPoint()[point], m_aims.byPoint()[point]};
        return shared.weights.isSplit() || shared.aim.isSplit() ? std::nullopt : std::optional(shared);
    }

    void setPoint(const Geometry& geometry, Index point, const CornerPaint& paint) {
        m_weights.setPoint(geometry, point, paint.weights);
        if (paint.aim.amount > 0 || !m_aims.empty()) {
            m_aims.setPoint(geometry, point, paint.aim);
        }
    }
    using CornerChange = std::function<CornerPaint(Index corner, const CornerPaint& old)>;
    void changeCorners(const Geometry& geometry, Index point, const CornerChange& change);
    void changeAllCorners(const Geometry& geometry, const CornerChange& change);

    const Edges& sharpEdges() const;
    /// Null for none. It stays the same for as long as the edges do.
    const std::shared_ptr<const Edges>& sharedSharpEdges() const { return m_sharp; }
    /// In any order.
    void setSharpEdges(Edges edges);
    void markEdges(const Edges& edges, bool sharp);

    size_t bytesApartFrom(const Paint& other) const;

private:
    PaintLayer<PaintWeights> m_weights;
    PaintLayer<Aim> m_aims;
    PaintLayer<CornerColor> m_colors;
    std::shared_ptr<const Edges> m_sharp;
};

} // namespace facetry
