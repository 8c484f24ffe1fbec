#pragma once

#include "geometry/math/groups.h"
#include "geometry/mesh/mesh.h"
#include "geometry/mesh/weld.h"
#include "geometry/rig/deform.h"
#include "geometry/rig/rig_bounds.h"
#include "geometry/spatial/bvh.h"
#include "geometry/topology/edge.h"

#include <atomic>
#include <memory>
#include <mutex>

namespace facetry {

/// A value that is computed once, by whichever thread first asks.
template <typename T> class Lazy {
public:
    template <typename Make> const T& get(const Make& make) const {
        if (!m_ready) {
            const std::scoped_lock lock(m_mutex);
            if (!m_ready) {
                m_value = make();
                m_ready = true;
            }
        }
        return m_value;
    }
    bool ready() const { return m_ready; }

private:
    mutable std::mutex m_mutex;
    mutable std::atomic<bool> m_ready = false;
    mutable T m_value;
};

/// A mesh that no longer changes, with what follows from it. Threads, undo steps and instances share it.
class Geometry : public std::enable_shared_from_this<Geometry> {
public:
    explicit Geometry(Mesh mesh) : m_mesh(std::move(mesh)), m_bounds(m_mesh.bounds()) { m_mesh.attributes.compact(); }

    /// The same vertices, faces and points as `rest`, in another shape.
    Geometry(const Geometry& rest, const Deformation& deformation);

    const Mesh& mesh() const { return m_mesh; }
    const Box& bounds() const { return m_bounds; }
    /// What made this shape of the mesh at rest, if anything did.
    const Deformation& deformation() const { return m_deformation; }

    const Points& points() const;
    /// For a reader that has welded them, which spares points() most of its work.
    void notePositionsAreDistinct() const { m_positions = Positions::Distinct; }
    /// Per point; zero where the adjoining faces cancel.
    const std::vector<glm::vec3>& softNormals() const;
    /// For each point, the triangle corners that lie on it.
    const Buckets& cornersAtPoint() const;
    const Bvh& bvh() const;
    const RigBounds& rigBounds() const {
        return m_rigBounds.get([this] { return RigBounds(m_mesh); });
    }

    Index pointAtCorner(Index corner) const { return points().ofVertex[m_mesh.triangles[corner]]; }
    glm::vec3 pointPosition(Index point) const { return m_mesh.positions[points().firstVertex[point]]; }

    /// From a corner to the next one round its triangle.
    Edge edgeAfter(Index corner) const { return {pointAtCorner(corner), pointAtCorner(cornerAfter(corner))}; }
    /// Calls `visit(atLow, atHigh)` with the corners of each triangle that has the edge.
    template <typename Visit> void forEachTriangleOn(const Edge& edge, const Visit& visit) const {
        // The tip of a cone has very many corners, so the search starts from the other end.
        const bool fromLow = cornersAtPoint()[edge.low()].size() <= cornersAtPoint()[edge.high()].size();
        const Index start = fromLow ? edge.low() : edge.high();
        for (const Index corner : cornersAtPoint()[start]) {
            for (const Index other : {cornerAfter(corner), cornerAfter(corner, 2)}) {
                if (pointAtCorner(other) == edge.otherEnd(start)) {
                    visit(fromLow ? corner : other, fromLow ? other : corner);
                }
            }
        }
    }

    /// With all that has been computed from it so far.
    size_t byteSize() const;

    /// Computes all that picking and painting need, which takes a while on a large mesh.
    void prepareForPainting(const Progress& progress = Progress()) const;
    /// Whether picking and painting would start without a noticeable wait.
    bool quickToPaint() const;

    /// Keeps the last result for each `user`, so that asking again for every frame costs nothing.
    std::shared_ptr<const Geometry> deformed(Index user, const Deformation& deformation) const;

private:
    Mesh m_mesh;
    Box m_bounds;
    Deformation m_deformation;
    mutable std::atomic<Positions> m_positions = Positions::MayRepeat;
    Lazy<Points> m_points;
    Lazy<std::vector<glm::vec3>> m_softNormals;
    Lazy<Buckets> m_cornersAtPoint;
    Lazy<Bvh> m_bvh;
    Lazy<RigBounds> m_rigBounds;
    mutable std::mutex m_shapesMutex;
    mutable std::map<Index, std::shared_ptr<const Geometry>> m_shapes;
};

using GeometryPtr = std::shared_ptr<const Geometry>;

inline GeometryPtr freeze(Mesh mesh) {
    return std::make_shared<const Geometry>(std::move(mesh));
}

} // namespace facetry
