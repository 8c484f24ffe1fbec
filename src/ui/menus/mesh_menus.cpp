#include "editor/arrange.h"
#include "scene/mesh_edits.h"
#include "ui/dialogs/dialogs.h"

namespace facetry {
void connectMeshMenus(const Workbench& bench) {
    const Ui::MainWindow& ui = bench.ui;
    for (const auto& entry : {std::pair(ui.actionQuad, ShapeKind::Quad), std::pair(ui.actionCube, ShapeKind::Cube)}) {
        bench.on(entry.first, [bench, kind = entry.second] {
            Project project = bench.document.project();
            const Index node = addBeside(project, makeShape({kind}));
            bench.document.replace(Text::tr("Add Shape"), std::move(project));
            bench.document.select({Selection::Kind::Node, node});
            bench.viewport.frame(NoIndex);
        });
    }
    bench.on(ui.actionSphere, [bench] { showShapeDialog(bench, ShapeKind::Sphere); });
    bench.on(ui.actionTerrain, [bench] { showShapeDialog(bench, ShapeKind::Terrain); });
    const auto chosenMeshes = [bench] {
        return meshesUnder(bench.document.scene(), bench.document.selection().node());
    };
    for (const auto& entry :
         {std::pair(ui.actionFacetPolygons, Faces::Polygons), std::pair(ui.actionFacetTriangles, Faces::Triangles)}) {
        bench.on(entry.first, [bench, chosenMeshes, faces = entry.second] {
            bench.jobs.edit(Text::tr("Facet"), [meshes = chosenMeshes(), faces](Project& project, Progress& progress) {
                facetMeshes(project.scene, meshes, faces, progress);
            });
        });
    }
    bench.on(ui.actionSimplify, [bench, chosenMeshes] { showSimplifyDialog(bench, chosenMeshes()); });
}

} // namespace facetry
