#pragma once

#include "geometry/mesh/geometry.h"
#include "geometry/topology/charts.h"

namespace facetry {

/// What simplifying works out about a mesh, whatever the count. Previews share it, on any threads.
class SourceSurface {
public:
    explicit SourceSurface(GeometryPtr geometry) : m_geometry(std::move(geometry)) {}

    const Geometry& geometry() const { return *m_geometry; }
    const Mesh& mesh() const { return m_geometry->mesh(); }
    /// A piece is all that hangs together by its points.
    Index pieceOf(Index triangle) const { return pieces()[m_geometry->pointAtCorner(triangle * 3)]; }
    /// Whether it has UVs, colours or several materials. Without those, it is all one chart.
    bool hasCharts() const;
    const Charts& charts() const;
    double area() const;

    /// The nearest place on one piece. A face that is turned against `facing` counts only if none other is near.
    SurfacePoint locate(Index piece, const glm::dvec3& position, const glm::dvec3& facing) const;

    struct CoarseRequest {
        size_t triangles;
        bool keepsSeams;
        bool locksBorder;

        bool operator<(const CoarseRequest& other) const {
            return std::tie(triangles, keepsSeams, locksBorder) <
                   std::tie(other.triangles, other.keepsSeams, other.locksBorder);
        }
    };
    /// Fewer triangles, each as three of the mesh's corners. `relief(point)` lifts a point off the surface meanwhile,
    /// which lets a reduction that knows only positions see colours and motion too.
    const std::vector<Index>& coarseCorners(const CoarseRequest& request,
                                            const std::function<float(Index)>& relief) const;

private:
    /// By point: the lowest point of its piece.
    const std::vector<Index>& pieces() const;

    GeometryPtr m_geometry;
    Lazy<std::vector<Index>> m_pieces;
    Lazy<std::unique_ptr<Charts>> m_charts;
    Lazy<double> m_area;
    mutable std::mutex m_coarseMutex;
    mutable std::map<CoarseRequest, std::vector<Index>> m_coarse;
};

using SourceSurfacePtr = std::shared_ptr<const SourceSurface>;

} // namespace facetry
