#pragma once

#include "geometry/geometry.h"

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

    /// Walks from a wedge towards a point without crossing a cut, and returns the wedge that it gets to.
    Index walk(Index wedge, Index toPoint) const;

private:
    const Geometry& m_geometry;
    std::vector<Index> m_wedgeOfCorner;
    std::vector<Index> m_firstCorner;
    std::vector<Index> m_chartOfWedge;
};

} // namespace facetry
