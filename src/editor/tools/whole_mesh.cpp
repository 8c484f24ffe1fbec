#include "editor/whole_mesh.h"

#include "geometry/edges.h"
#include "geometry/weight_maps.h"

namespace facetry {
namespace {

void changePaint(Project& project, std::span<const Index> meshes,
                 const std::function<void(const Geometry&, Paint&)>& change) {
    for (const Index mesh : meshes) {
        SceneMesh& entry = project.scene.meshes[mesh];
        const Paint before = entry.paint;
        change(*entry.geometry, entry.paint);
        project.look.paint = project.look.paint || entry.paint != before;
    }
}

} // namespace

void paintMeshes(Project& project, std::span<const Index> meshes, PaintTool tool) {
    changePaint(project, meshes, [tool](const Geometry& geometry, Paint& paint) {
        Painter painter(geometry, paint, tool);
        painter.paintAll(1);
        paint = painter.finish();
    });
}

void invertPaint(Project& project, std::span<const Index> meshes) {
    changePaint(project, meshes, [](const Geometry& geometry, Paint& paint) {
        for (Index point = 0; point < geometry.points().count(); ++point) {
            paint.changeCorners(geometry, point, [](Index /*corner*/, const Amounts& old) {
                return Amounts{old.hard, old.soft};
            });
        }
    });
}

void paintBySharpness(Project& project, std::span<const Index> meshes) {
    changePaint(project, meshes, [degrees = project.look.creaseAngle](const Geometry& geometry, Paint& paint) {
        const std::vector<float> weights = weightsFromSharpness(geometry, degrees);
        for (Index point = 0; point < weights.size(); ++point) {
            paint.setPoint(geometry, point, Amounts::ofWeight(weights[point]));
        }
    });
}

void markSplitEdges(Project& project, std::span<const Index> meshes) {
    changePaint(project, meshes, [degrees = project.look.creaseAngle](const Geometry& geometry, Paint& paint) {
        paint.markEdges(splitEdges(geometry, shadingNormals(geometry, degrees)), true);
    });
}

void markEdgesByAngle(Project& project, std::span<const Index> meshes, double degrees) {
    changePaint(project, meshes, [degrees](const Geometry& geometry, Paint& paint) {
        paint.markEdges(edgesSharperThan(geometry, degrees), true);
    });
}

void clearSharpEdges(Project& project, std::span<const Index> meshes) {
    changePaint(project, meshes, [](const Geometry& /*geometry*/, Paint& paint) { paint.setSharpEdges({}); });
}

} // namespace facetry
