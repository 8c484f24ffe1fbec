#include "scene/paint/posed_aims.h"

#include "geometry/normals/normal_turns.h"

#include <QVarLengthArray>

namespace facetry {

Aim PosedAims::atCorner(const PaintLayer<Aim>& aims, Index corner) const {
    const Aim aim = aims.at(m_rest, corner);
    if (aim.amount == 0 || &m_rest == &m_shape) {
        return aim;
    }
    const std::vector<glm::mat3>& turns = m_turns.get([this] { return normalTurns(m_rest, m_shape); });
    return aim.turnedBy(turns[m_rest.mesh().triangles[corner]]);
}

Aim PosedAims::ofFace(const PaintLayer<Aim>& aims, const Polygon& face) const {
    if (aims.empty()) {
        return {};
    }
    // A vertex counts once, however many of the face's triangles it has.
    QVarLengthArray<std::pair<Index, Index>, 6> cornerOfVertex;
    for (Index corner = face.firstTriangle * 3; corner < face.endTriangle() * 3; ++corner) {
        cornerOfVertex.emplace_back(m_rest.mesh().triangles[corner], corner);
    }
    std::ranges::sort(cornerOfVertex);
    Aim sum;
    float terms = 0;
    Index last = NoIndex;
    for (const auto& [vertex, corner] : cornerOfVertex) {
        if (std::exchange(last, vertex) != vertex) {
            sum = sum + atCorner(aims, corner);
            ++terms;
        }
    }
    return sum / terms;
}

Paint paintInShape(const Paint& paint, const Geometry& rest, const Geometry& shape) {
    Paint result = paint;
    if (!paint.aims().empty()) {
        const PosedAims posed(rest, shape);
        result.changeAllCorners(rest, [&](Index corner, const CornerPaint& old) {
            return CornerPaint{old.weights, posed.atCorner(paint.aims(), corner)};
        });
    }
    return result;
}

} // namespace facetry
