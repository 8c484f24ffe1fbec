#include "editor/tools/whole_mesh.h"

#include "geometry/normals/weight_maps.h"
#include "geometry/topology/edges.h"

namespace facetry {
namespace {

void changePaint(Project& project, std::span<const Index> meshes,
                 const std::function<void(const Geometry&, Paint&)>& change) {
    for (const Index mesh : meshes) {
        SceneMesh& entry = project.scene.meshes[mesh];
        change(*entry.geometry, entry.paint);
    }
}

} // namespace

void paintMeshes(Project& project, std::span<const Index> meshes, const Tool& tool) {
    changePaint(project, meshes, [&tool](const Geometry& geometry, Paint& paint) {
        Painter painter(geometry, paint, tool);
        painter.paintAll(1);
        paint = painter.finish();
    });
}

void paintShown(Project& project, const Project& shown, std::span<const Index> selected, const BrushSettings& brush,
                Progress& progress) {
    const std::vector<PaintArea> areas = wholeAreas(shown.scene.placementsUnder(selected));
    paintAreas(project.scene, *brush.tool, {shown, areas, brush.values, progress}, brush.strength);
}

void invertPaint(Project& project, std::span<const Index> meshes) {
    changePaint(project, meshes, [](const Geometry& geometry, Paint& paint) {
        paint.changeAllCorners(geometry, [](Index /*corner*/, const CornerPaint& old) {
            return CornerPaint{{old.weights.hard, old.weights.soft}, old.aim};
        });
    });
}

void paintBySharpness(Project& project, std::span<const Index> meshes) {
    changePaint(project, meshes, [degrees = project.look.creaseAngle](const Geometry& geometry, Paint& paint) {
        const std::vector<float> weights = weightsFromSharpness(geometry, degrees);
        for (Index point = 0; point < weights.size(); ++point) {
            paint.setPoint(geometry, point, {PaintWeights::ofWeight(weights[point])});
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
