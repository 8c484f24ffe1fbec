#include "scene/paint/paint.h"

#include "geometry/math/transform.h"

#include <QVarLengthArray>

namespace facetry {

Paint Paint::ofWeights(const Geometry& geometry, std::span<const float> weights) {
    Paint paint;
    if (std::ranges::any_of(weights, [](float weight) { return weight != 1; })) {
        for (Index point = 0; point < weights.size(); ++point) {
            paint.setPoint(geometry, point, {PaintWeights::ofWeight(weights[point])});
        }
    }
    return paint;
}

bool Paint::operator==(const Paint& other) const {
    return m_weights == other.m_weights && m_aims == other.m_aims && m_colors == other.m_colors &&
           (m_sharp == other.m_sharp || sharpEdges() == other.sharpEdges());
}

void Paint::changeCorners(const Geometry& geometry, Index point, const CornerChange& change) {
    QVarLengthArray<PaintWeights> weights;
    QVarLengthArray<Aim> aims;
    for (const Index corner : geometry.cornersAtPoint()[point]) {
        const CornerPaint changed = change(corner, at(geometry, corner));
        weights << changed.weights;
        aims << changed.aim;
    }
    m_weights.setCorners(geometry, point, weights);
    m_aims.setCorners(geometry, point, aims);
}

void Paint::changeAllCorners(const Geometry& geometry, const CornerChange& change) {
    for (Index point = 0; point < geometry.points().count(); ++point) {
        changeCorners(geometry, point, change);
    }
}

const Edges& Paint::sharpEdges() const {
    static const Edges none;
    return m_sharp ? *m_sharp : none;
}

void Paint::setSharpEdges(Edges edges) {
    sortUnique(edges);
    if (edges != sharpEdges()) {
        m_sharp = edges.empty() ? nullptr : std::make_shared<const Edges>(std::move(edges));
    }
}

void Paint::markEdges(const Edges& edges, bool sharp) {
    Edges result;
    if (sharp) {
        std::ranges::set_union(sharpEdges(), edges, std::back_inserter(result));
    } else {
        std::ranges::set_difference(sharpEdges(), edges, std::back_inserter(result));
    }
    setSharpEdges(std::move(result));
}

size_t Paint::bytesApartFrom(const Paint& other) const {
    const size_t edges = m_sharp != other.m_sharp ? sharpEdges().size() * sizeof(Edge) : 0;
    return m_weights.bytesApartFrom(other.m_weights) + m_aims.bytesApartFrom(other.m_aims) +
           m_colors.bytesApartFrom(other.m_colors) + edges;
}

} // namespace facetry
