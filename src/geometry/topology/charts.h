#pragma once

#include "geometry/mesh/geometry.h"

namespace facetry {

/// A mesh's surface, cut wherever a material, a UV set or the vertex colour jumps. A wedge is the corners at one
/// point that agree in all of those, and a chart is what hangs together by its wedges.
class Charts {
public:
    explicit Charts(const Geometry& geometry);

    Index wedgeCount() const { return countOf(m_firstCorner); }
    /// In place of Mesh::triangles.
    const std::vector<Index>& wedgeOfCorner() const { return m_wedgeOfCorner; }
    Index cornerOf(Index wedge) const { return m_firstCorner[wedge]; }
    Index pointOf(Index wedge) const { return m_geometry.pointAtCorner(cornerOf(wedge)); }
    Index chartOf(Index wedge) const { return m_chartOfWedge[wedge]; }

    Index chartOfTriangle(Index triangle) const { return chartOf(m_wedgeOfCorner[size_t{triangle} * 3]); }
    Index count() const { return m_count; }

    /// Walks from a triangle towards a position without crossing a cut, and returns the nearest place that it gets to.
    SurfacePoint walk(Index triangle, const glm::dvec3& goal) const;

private:
    const Geometry& m_geometry;
    std::vector<Index> m_wedgeOfCorner;
    std::vector<Index> m_firstCorner;
    std::vector<Index> m_chartOfWedge;
    Index m_count = 0;
};

} // namespace facetry
