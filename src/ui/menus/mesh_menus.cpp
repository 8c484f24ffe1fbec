#include "editor/document/arrange.h"
#include "scene/steps/steps.h"
#include "ui/dialogs/dialogs.h"

#include <QJsonDocument>

namespace facetry {
namespace {

QAction* addStepCommand(const Workbench& bench, const StepKind& kind, const StepCommand& command) {
    QAction* const action = bench.newAction(command.action, command.untranslatedTitle, command.untranslatedTip);
    bench.ui.menuMesh->addAction(action);
    bench.on(action, [bench, &kind, step = Step{kind.name, QJsonDocument::fromJson(command.settings).object()}] {
        bench.jobs.edit(kind.title(),
                        [step, roots = bench.document.selectedNodes()](Project& project, Progress& progress) {
                            takeStep(project, step, roots, progress);
                        });
    });
    return action;
}

} // namespace

QList<QAction*> connectMeshMenus(const Workbench& bench) {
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

    QList<QAction*> steps;
    for (const StepKind* kind : allStepKinds()) {
        for (const StepCommand& command : kind->commands) {
            steps << addStepCommand(bench, *kind, command);
        }
    }
    return steps;
}

} // namespace facetry
