#pragma once

#include "geometry/geometry.h"
#include "scene/amounts.h"

namespace facetry {

/// The amounts on each corner of a mesh, and the edges that are marked sharp. A corner is a place in
/// Mesh::triangles. Corners that agree are stored once, for their point: a round brush then does a sixth of the work.
/// Calls take the mesh's geometry, in any pose.
class Paint {
public:
    /// Stands at a point whose corners differ.
    static constexpr Amounts Split{-1, 0};

    /// From a weight for each point. If all are 1, the result is fresh.
    static Paint ofWeights(std::span<const float> weights);

    bool operator==(const Paint& other) const;

    /// Whether no corner has paint. Edges may be marked even so.
    bool fresh() const { return m_points.empty(); }
    bool empty() const { return fresh() && sharpEdges().empty(); }

    const AmountPages& byPoint() const { return m_points; }
    /// Only of the points that are Split.
    const AmountPages& byCorner() const { return m_corners; }

    Amounts at(const Geometry& geometry, Index corner) const {
        const Amounts shared = fresh() ? Amounts() : m_points[geometry.pointAtCorner(corner)];
        return shared != Split ? shared : m_corners[corner];
    }
    Amounts meanAt(const Geometry& geometry, Index point) const {
        const Amounts shared = m_points[point];
        return shared != Split ? shared : meanOfCorners(geometry, point);
    }

    void setPoint(const Geometry& geometry, Index point, const Amounts& amounts);
    /// Gives each corner at the point `change(corner, its amounts)`.
    void changeCorners(const Geometry& geometry, Index point,
                       const std::function<Amounts(Index, const Amounts&)>& change);

    const Edges& sharpEdges() const;
    /// Null for none. It stays the same for as long as the edges do.
    const std::shared_ptr<const Edges>& sharedSharpEdges() const { return m_sharp; }
    /// In any order.
    void setSharpEdges(Edges edges);
    void markEdges(const Edges& edges, bool sharp);

    size_t bytesApartFrom(const Paint& other) const;

private:
    Amounts meanOfCorners(const Geometry& geometry, Index point) const;

    AmountPages m_points;
    AmountPages m_corners;
    std::shared_ptr<const Edges> m_sharp;
};

/// The normal of a painted corner. An unpainted one keeps the file's, bit for bit.
glm::vec3 paintedNormal(const Amounts& amounts, const glm::vec3& shading, const glm::vec3& soft, const glm::vec3& face);

} // namespace facetry
