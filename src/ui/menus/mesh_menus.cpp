#include "editor/arrange.h"
#include "scene/steps.h"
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
            bench.viewport.frame();
        });
    }
    bench.on(ui.actionSphere, [bench] { showShapeDialog(bench, ShapeKind::Sphere); });
    bench.on(ui.actionTerrain, [bench] { showShapeDialog(bench, ShapeKind::Terrain); });

    for (const auto& entry :
         {std::pair(ui.actionFacetPolygons, Faces::Polygons), std::pair(ui.actionFacetTriangles, Faces::Triangles)}) {
        bench.on(entry.first, [bench, faces = entry.second] {
            bench.jobs.edit(Text::tr("Facet"),
                            [roots = bench.document.selectedNodes(), faces](Project& project, Progress& progress) {
                                takeStep(project, Step::facet(faces), roots, progress);
                            });
        });
    }
    bench.on(ui.actionSimplify, [bench] { showSimplifyDialog(bench); });
}

} // namespace facetry
