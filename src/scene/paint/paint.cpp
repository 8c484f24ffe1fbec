#include "scene/paint.h"

#include "geometry/transform.h"

#include <QVarLengthArray>

namespace facetry {

Paint Paint::ofWeights(std::span<const float> weights) {
    Paint paint;
    if (std::ranges::any_of(weights, [](float weight) { return weight != 1; })) {
        for (Index point = 0; point < weights.size(); ++point) {
            paint.m_points.set(point, Amounts::ofWeight(weights[point]));
        }
    }
    return paint;
}

bool Paint::operator==(const Paint& other) const {
    return m_points == other.m_points && m_corners == other.m_corners &&
           (m_sharp == other.m_sharp || sharpEdges() == other.sharpEdges());
}

Amounts Paint::meanOfCorners(const Geometry& geometry, Index point) const {
    const std::span<const Index> corners = geometry.cornersAtPoint()[point];
    glm::vec2 sum(0);
    for (const Index corner : corners) {
        sum += glm::vec2(m_corners[corner].soft, m_corners[corner].hard);
    }
    sum /= static_cast<float>(corners.size());
    return {sum.x, sum.y};
}

void Paint::setPoint(const Geometry& geometry, Index point, const Amounts& amounts) {
    if (m_points[point] == Split) {
        for (const Index corner : geometry.cornersAtPoint()[point]) {
            m_corners.set(corner, {});
        }
    }
    m_points.set(point, amounts);
}

void Paint::changeCorners(const Geometry& geometry, Index point,
                          const std::function<Amounts(Index, const Amounts&)>& change) {
    const std::span<const Index> corners = geometry.cornersAtPoint()[point];
    QVarLengthArray<Amounts> values;
    for (const Index corner : corners) {
        values << change(corner, at(geometry, corner));
    }
    if (values.isEmpty()) {
        return;
    }
    if (std::ranges::count(values, values[0]) == values.size()) {
        setPoint(geometry, point, values[0]);
        return;
    }
    m_points.set(point, Split);
    for (qsizetype at = 0; at < values.size(); ++at) {
        m_corners.set(corners[at], values[at]);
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
    return m_points.bytesApartFrom(other.m_points) + m_corners.bytesApartFrom(other.m_corners) + edges;
}

glm::vec3 paintedNormal(const Amounts& amounts, const glm::vec3& shading, const glm::vec3& soft,
                        const glm::vec3& face) {
    if (amounts == Amounts()) {
        return shading;
    }
    return unitOr((1 - amounts.soft - amounts.hard) * unitOr(shading) + amounts.soft * soft + amounts.hard * face,
                  shading);
}

} // namespace facetry
