#include "geometry/simplify/source_surface.h"

#include "base/parallel.h"
#include "geometry/simplify/quick_reduction.h"

namespace facetry {

const std::vector<Index>& SourceSurface::pieces() const {
    return m_pieces.get([this] {
        const std::vector<Index>& pointOfVertex = m_geometry->points().ofVertex;
        DisjointSets sets(m_geometry->points().count());
        for (Index triangle = 0; triangle < mesh().triangleCount(); ++triangle) {
            const auto vertex = mesh().triangle(triangle);
            sets.join(pointOfVertex[vertex[0]], pointOfVertex[vertex[1]]);
            sets.join(pointOfVertex[vertex[0]], pointOfVertex[vertex[2]]);
        }
        std::vector<Index> lowest(m_geometry->points().count());
        for (Index point = 0; point < lowest.size(); ++point) {
            lowest[point] = sets.find(point);
        }
        return lowest;
    });
}

bool SourceSurface::hasCharts() const {
    return mesh().uvSetCount() > 0 || !mesh().colors().empty() || mesh().parts.size() > 1;
}

const Charts& SourceSurface::charts() const {
    return *m_charts.get([this] { return std::make_unique<Charts>(*m_geometry); });
}

double SourceSurface::area() const {
    return m_area.get([this] {
        double sum = 0;
        for (Index triangle = 0; triangle < mesh().triangleCount(); ++triangle) {
            sum += glm::length(mesh().areaVector(triangle)) / 2;
        }
        return sum;
    });
}

SurfacePoint SourceSurface::locate(Index piece, const glm::dvec3& position, const glm::dvec3& facing) const {
    return m_geometry->bvh().nearest(mesh(), position, facing,
                                     [this, piece](Index triangle) { return pieceOf(triangle) == piece; });
}

const std::vector<Index>& SourceSurface::coarseCorners(const CoarseRequest& request,
                                                       const std::function<float(Index)>& relief) const {
    const std::scoped_lock lock(m_coarseMutex);
    if (const auto known = m_coarse.find(request); known != m_coarse.end()) {
        return known->second;
    }
    const Points& points = m_geometry->points();
    const bool split = hasCharts() && (request.keepsSeams || mesh().parts.size() > 1);
    // The library's vertices are points, or their sides where seams or materials part them.
    std::vector<Index> indices = gather(points.ofVertex, mesh().triangles);
    Welder<glm::uvec2> sides(split ? points.count() : 0);
    for (const Part& part : mesh().parts) {
        for (Index corner = part.first;
             split && part.primitive == Primitive::Triangles && corner < part.first + part.count; ++corner) {
            indices[corner] =
                sides.add({indices[corner], request.keepsSeams ? charts().wedgeOfCorner()[corner] : part.slot});
        }
    }
    std::vector<Index> cornerOf(std::ranges::max(indices) + 1);
    for (Index corner = 0; corner < indices.size(); ++corner) {
        cornerOf[indices[corner]] = corner;
    }
    std::vector<glm::vec3> positions;
    positions.reserve(cornerOf.size());
    for (const Index corner : cornerOf) {
        const Index point = points.ofVertex[mesh().triangles[corner]];
        const glm::vec3 lift = relief ? m_geometry->softNormals()[point] * relief(point) : glm::vec3(0);
        positions.push_back(mesh().positions[points.firstVertex[point]] + lift);
    }
    std::vector<Index> coarse;
    // The library uses one core, which leaves another for what the later stages need.
    runTasks(2, [&](size_t task) {
        if (task == 0) {
            coarse = collapseQuickly(indices, positions, request.triangles, request.locksBorder);
        } else {
            pieces();
            m_geometry->bvh();
        }
    });
    return m_coarse[request] = gather(cornerOf, coarse);
}

} // namespace facetry
