#pragma once

#include "base/progress.h"
#include "geometry/normals/normals.h"
#include "scene/baking/occluders.h"

namespace facetry {

/// Finds where rays should leave a placed mesh. They go by the model's own normals, since painted ones may point
/// anywhere. Threads may share it.
class CornerSites {
public:
    CornerSites(Placement placement, float creaseAngle);

    /// Calls `visit` on all cores with each fan: the corners at one point that have one normal.
    void forEachFan(const Share& share, const std::function<void(std::span<const Index> fan)>& visit) const;
    Site siteOf(std::span<const Index> fan) const;
    /// If the fan's point is buried in another part, some places where its faces come out. Otherwise none.
    std::vector<Site> exitsOf(std::span<const Index> fan, const Occluders& occluders) const;
    // The same for the centre of a face.
    Site siteOf(const Polygon& face) const;
    std::vector<Site> exitsOf(const Polygon& face, const Occluders& occluders) const;

    /// On the curve that smooth normals promise, so that the facets of a soft surface do not shade each other.
    Site siteAt(const SurfacePoint& place) const;

private:
    glm::dvec3 positionAt(Index corner) const;
    glm::dvec3 normalAt(Index corner) const;
    glm::dvec3 faceNormalOf(Index triangle) const;

    Placement m_placement;
    glm::dmat3 m_normalsToWorld;
    SplitNormals m_normals;
};

/// Of sites, of which there are some.
template <typename ValueAt> auto meanOver(const std::vector<Site>& sites, const ValueAt& valueAt) {
    auto sum = valueAt(sites.front());
    for (size_t at = 1; at < sites.size(); ++at) {
        sum += valueAt(sites[at]);
    }
    return sum / static_cast<float>(sites.size());
}

} // namespace facetry
