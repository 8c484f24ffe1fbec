#include "geometry/mesh/geometry.h"

#include "geometry/normals/normals.h"

namespace facetry {

Geometry::Geometry(const Geometry& rest, const Deformation& deformation)
    : m_mesh(deform(rest.mesh(), deformation)), m_bounds(m_mesh.bounds()), m_deformation(deformation) {
    m_points.get([&] { return rest.points(); });
}

GeometryPtr Geometry::deformed(Index user, const Deformation& deformation) const {
    if (deformation.equals({}, m_bounds)) {
        return shared_from_this();
    }
    const std::scoped_lock lock(m_shapesMutex);
    GeometryPtr& shape = m_shapes[user];
    if (!shape || !shape->deformation().equals(deformation, m_bounds)) {
        shape = std::make_shared<const Geometry>(*this, deformation);
    }
    return shape;
}

const Points& Geometry::points() const {
    return m_points.get([this] { return findPoints(m_mesh, m_positions); });
}

const std::vector<glm::vec3>& Geometry::softNormals() const {
    return m_softNormals.get([this] { return computeSoftNormals(m_mesh, points()); });
}

const Buckets& Geometry::cornersAtPoint() const {
    return m_cornersAtPoint.get([this] {
        return Buckets(points().count(), countOf(m_mesh.triangles),
                       [this](Index corner) { return pointAtCorner(corner); });
    });
}

const Bvh& Geometry::bvh() const {
    return m_bvh.get([this] { return Bvh(m_mesh, points()); });
}

size_t Geometry::byteSize() const {
    const size_t indices = (m_points.ready() ? points().ofVertex.size() + points().count() : 0) +
                           (m_cornersAtPoint.ready() ? m_mesh.triangles.size() + points().count() : 0);
    return m_mesh.byteSize() + indices * sizeof(Index) +
           (m_softNormals.ready() ? softNormals().size() * sizeof(glm::vec3) : 0) +
           (m_bvh.ready() ? bvh().byteSize() : 0);
}

void Geometry::prepareForPainting(const Progress& progress) const {
    progress.check();
    cornersAtPoint();
    m_bvh.get([&] { return Bvh(m_mesh, points(), progress); });
}

bool Geometry::quickToPaint() const {
    constexpr Index BuiltInAMoment = 30'000;
    return m_mesh.triangleCount() <= BuiltInAMoment || (m_bvh.ready() && m_cornersAtPoint.ready());
}

} // namespace facetry
