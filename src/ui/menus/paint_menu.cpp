#include "scene/paint/mode_to_paint.h"
#include "ui/widgets/binder.h"
#include "ui/workbench.h"

namespace facetry {

namespace {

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

} // namespace

void connectPaintMenu(const Workbench& bench) {
    const Ui::MainWindow& ui = bench.ui;
    Viewport* const viewport = &bench.viewport;
    for (const Tool* tool : allTools()) {
        QAction* const action = bench.newAction(QString("actionTool-") + tool->name, tool->untranslatedTitle);
        action->setShortcut(QString(tool->shortcut));
        action->setIcon(glyph(tool->name));
        ui.menuPaint->insertAction(ui.actionNextTarget, action);
        bench.on(action, [viewport, tool] {
            viewport->changeOptions([tool](ViewOptions& options) {
                options.brush.tool = tool;
                options.painting = true;
            });
        });
    }
    ui.menuPaint->insertSeparator(ui.actionNextTarget);
    bench.on(ui.actionNextTarget, [viewport] {
        viewport->changeOptions([](ViewOptions& options) {
            options.brush.target =
                static_cast<PaintTarget>((static_cast<int>(options.brush.target) + 1) % PaintTargetCount);
            options.painting = true;
        });
    });
    bench.on(ui.actionShowPaint, [bench](bool on) {
        on ? bench.document.showPaint() : bench.document.changeView([](ViewState& view) { view.before = true; });
    });
    bench.on(ui.actionModeToPaint, [bench] { paintAsShown(bench); });
    const auto showState = [bench] {
        const Document& document = bench.document;
        bench.ui.actionShowPaint->setChecked(document.look().paint && !document.view().before);
        bench.ui.actionModeToPaint->setEnabled(canBecomePaint(document.look().mode) && !document.locked());
    };
    follow(bench.document, &bench.window, Change::Look | Change::View, showState);
    QObject::connect(&bench.document, &Document::lockedChanged, &bench.window, showState);
    for (const auto& entry : {std::pair(ui.actionSmallerBrush, 1 / 1.2), std::pair(ui.actionLargerBrush, 1.2)}) {
        bench.on(entry.first, [viewport, factor = entry.second] {
            viewport->changeOptions([factor](ViewOptions& options) {
                options.brush.radius =
                    std::clamp(options.brush.radius * factor, ranges::BrushRadius.min, ranges::BrushRadius.max);
            });
        });
    }
    QObject::connect(ui.actionPaint, &QAction::toggled, &bench.window, [bench](bool on) {
        if (on) {
            bench.ui.paintDock->show();
            bench.ui.paintDock->raise();
        }
    });
}

} // namespace facetry
