#pragma once

#include "geometry/mesh/placed_faces.h"

namespace facetry {

/// Meshes whose shading normals can be looked up by place. Places and normals are in the world.
class NormalProxy {
public:
    /// It takes all faces of each. `creaseDegrees` is for those that have no normals.
    NormalProxy(std::span<const PlacedFaces> meshes, float creaseDegrees);

    bool empty() const { return m_normals.empty(); }
    /// It must not be empty.
    SurfacePoint nearest(const glm::dvec3& position) const;
    /// Not of unit length.
    glm::dvec3 normalAt(const SurfacePoint& place) const;
    /// Whether the faces that meet at the place have different normals there.
    bool isOnHardEdge(const SurfacePoint& place) const;
    /// The same place, on whichever of those faces looks most nearly along `facing`.
    SurfacePoint onSide(const SurfacePoint& place, const glm::dvec3& facing) const;

private:
    /// Calls `visit(SurfacePoint)` for each triangle that has the place, if it lies on an edge or a point.
    template <typename Visit> void forEachSide(const SurfacePoint& place, const Visit& visit) const;

    glm::dvec3 m_origin{0}; ///< Floats then hold a far model.
    GeometryPtr m_geometry;
    std::vector<glm::vec3> m_normals; ///< By vertex.
};

} // namespace facetry
