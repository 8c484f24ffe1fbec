#pragma once

#include "base/progress.h"
#include "geometry/normals/normals.h"
#include "scene/baking/occluders.h"

namespace facetry {

/// Finds where rays should leave a placed mesh. They go by the model's own normals, since painted ones may point
/// anywhere. Threads may share it.
class CornerSites {
public:
    CornerSites(const Project& project, Placement placement);

    /// Calls `visit` on all cores with each fan: the corners at one point that have one normal.
    void forEachFan(const Share& share, const std::function<void(std::span<const Index> fan)>& visit) const;

    /// A corner's colour spreads over its triangle, so it is measured all over that triangle, most densely near the
    /// corner. What is buried in another part is left out, unless everything is.
    std::vector<Site> sitesAround(std::span<const Index> corners, const Occluders& occluders) const;
    Site siteAt(const SurfacePoint& point) const;

private:
    glm::dvec3 positionAt(Index corner) const;
    glm::dvec3 normalAt(Index corner) const;
    double areaOf(Index triangle) const;

    Placement m_placement;
    glm::dmat3 m_normalsToWorld;
    SplitNormals m_normals;
    std::vector<bool> m_showsBack; ///< By triangle: whether its outer side is its back.
};

} // namespace facetry
