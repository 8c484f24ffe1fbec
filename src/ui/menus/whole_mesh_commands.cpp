#include "editor/tools/whole_mesh.h"
#include "scene/model/mesh_edits.h"
#include "scene/paint/mode_to_paint.h"
#include "ui/widgets/binder.h"
#include "ui/workbench.h"

namespace facetry {
namespace {

using MeshPainter = std::function<void(Project&, std::span<const Index> meshes, const BrushSettings&)>;

template <typename Function> MeshPainter withoutBrush(Function function) {
    return [function](Project& project, std::span<const Index> meshes, const BrushSettings& /*brush*/) {
        function(project, meshes);
    };
}

MeshPainter allWith(const char* tool) {
    return withoutBrush(
        [tool](Project& project, std::span<const Index> meshes) { paintMeshes(project, meshes, *toolNamed(tool)); });
}

void markByAngle(Project& project, std::span<const Index> meshes, const BrushSettings& brush) {
    markEdgesByAngle(project, meshes, brush.angle);
}

void paintSelected(const Workbench& bench, const MeshPainter& painter) {
    bench.document.showPaint();
    bench.jobs.edit(Text::tr("Paint"),
                    [painter, roots = bench.document.selectedNodes(),
                     brush = bench.viewport.options().brush](Project& project, Progress& /*progress*/) {
                        painter(project, meshesUnder(project.scene, roots), brush);
                    });
}

void applyTool(const Workbench& bench) {
    Document& document = bench.document;
    bench.viewport.changeOptions([](ViewOptions& options) { options.previewsTool = false; });
    document.showPaint();
    bench.jobs.edit(Text::tr("Paint"), [shown = document.shown(), selected = document.selectedNodes(),
                                        brush = bench.viewport.options().brush](Project& project, Progress& progress) {
        paintShown(project, shown, selected, brush, progress);
    });
}

void paintAsShown(const Workbench& bench) {
    const auto work = [original = bench.document.project(),
                       roots = bench.document.selectedNodes()](Progress& progress) {
        Project project = original;
        turnModeIntoPaint(project, roots, progress);
        return project;
    };
    bench.jobs.run(Text::tr("Paint"), work, [bench](Project project) {
        // The same light, with the painted normals.
        const Mode mode = modeNamed(modeInfo(project.look.mode).model.shader).value_or(Mode::BlinnPhong);
        bench.document.replace(Text::tr("Paint"), std::move(project));
        bench.document.switchLook([mode](Look& look) { look.mode = mode; });
        bench.document.showPaint();
        bench.say(Text::tr("That shading is paint now. It shows in every look, and is exported."));
    });
}

void connectModeToPaint(const Workbench& bench) {
    bench.on(bench.ui.actionModeToPaint, [bench] { paintAsShown(bench); });
    const auto enable = [bench] {
        bench.ui.actionModeToPaint->setEnabled(canBecomePaint(bench.document.look().mode) && !bench.document.locked());
    };
    follow(bench.document, &bench.window, Change::Look, enable);
    QObject::connect(&bench.document, &Document::lockedChanged, &bench.window, enable);
}

} // namespace

QList<QAction*> connectWholeMeshCommands(const Workbench& bench) {
    const Ui::MainWindow& ui = bench.ui;
    QList<QAction*> actions{ui.actionFacet, ui.actionApplyTool};
    const auto add = [&](QMenu* menu, const char* name, const char* title, const char* tip,
                         const MeshPainter& painter) {
        actions << bench.newAction(name, title, tip);
        menu->addAction(actions.back());
        bench.on(actions.back(), [bench, painter] { paintSelected(bench, painter); });
    };
    add(ui.menuWholeMesh, "actionSoftenAll", QT_TRANSLATE_NOOP("facetry::Text", "&Soften All"),
        QT_TRANSLATE_NOOP("facetry::Text", "The opposite of Facet"), allWith("soften"));
    add(ui.menuWholeMesh, "actionEraseAll", QT_TRANSLATE_NOOP("facetry::Text", "&Erase All"),
        QT_TRANSLATE_NOOP("facetry::Text", "Erase all paint and sharp edges"), allWith("erase"));
    add(ui.menuWholeMesh, "actionInvert", QT_TRANSLATE_NOOP("facetry::Text", "&Invert"),
        QT_TRANSLATE_NOOP("facetry::Text", "Swap soft and hard"), withoutBrush(invertPaint));
    add(ui.menuWholeMesh, "actionFromSharpness", QT_TRANSLATE_NOOP("facetry::Text", "Paint by S&harpness"),
        QT_TRANSLATE_NOOP("facetry::Text", "Hard at edges sharper than the crease angle, and soft elsewhere"),
        withoutBrush(paintBySharpness));
    add(ui.menuSharpEdges, "actionSharpFromFile", QT_TRANSLATE_NOOP("facetry::Text", "From File"),
        QT_TRANSLATE_NOOP("facetry::Text",
                          "Mark the edges where the model's own normals are split, so that softening keeps them"),
        withoutBrush(markSplitEdges));
    add(ui.menuSharpEdges, "actionSharpByAngle", QT_TRANSLATE_NOOP("facetry::Text", "By Angle"),
        QT_TRANSLATE_NOOP("facetry::Text", "Mark the edges that bend by more than the angle"), markByAngle);
    add(ui.menuSharpEdges, "actionClearSharp", QT_TRANSLATE_NOOP("facetry::Text", "Clear"),
        QT_TRANSLATE_NOOP("facetry::Text", "Take all marks away"), withoutBrush(clearSharpEdges));
    bench.on(ui.actionFacet, [bench] { paintSelected(bench, allWith("harden")); });
    bench.on(ui.actionApplyTool, [bench] { applyTool(bench); });
    connectModeToPaint(bench);
    return actions;
}

} // namespace facetry
