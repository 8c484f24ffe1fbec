#include "ui/widgets/binder.h"
#include "ui/workbench.h"

namespace facetry {

namespace {

constexpr std::array Targets{
    std::tuple("Brush", QT_TRANSLATE_NOOP("facetry::Text", "Brush"),
               QT_TRANSLATE_NOOP("facetry::Text", "A round brush with a soft rim")),
    std::tuple("Faces", QT_TRANSLATE_NOOP("facetry::Text", "Faces"),
               QT_TRANSLATE_NOOP("facetry::Text", "Drag across faces. The border is crisp")),
    std::tuple("Edges", QT_TRANSLATE_NOOP("facetry::Text", "Edges"),
               QT_TRANSLATE_NOOP("facetry::Text", "Mark edges sharp or smooth. Double-click takes the loop")),
    std::tuple("Piece", QT_TRANSLATE_NOOP("facetry::Text", "Piece"),
               QT_TRANSLATE_NOOP("facetry::Text", "Fill the connected piece that you click")),
    std::tuple("Material", QT_TRANSLATE_NOOP("facetry::Text", "Material"),
               QT_TRANSLATE_NOOP("facetry::Text", "Fill every face with the material that you click")),
    std::tuple("Region", QT_TRANSLATE_NOOP("facetry::Text", "Region"),
               QT_TRANSLATE_NOOP("facetry::Text", "Fill up to sharp edges, and to bends of more than the angle")),
};
static_assert(Targets.size() == PaintTargetCount);

void addTools(const Workbench& bench) {
    const Ui::MainWindow& ui = bench.ui;
    std::optional<ToolGroup> group;
    for (const Tool* tool : allTools()) {
        QAction* const action =
            bench.newAction(QString("actionTool-") + tool->name, tool->untranslatedTitle, tool->untranslatedTip);
        action->setShortcut(QString(tool->shortcut));
        action->setIcon(glyph(tool->name));
        bench.tie(
            action, [tool](const ViewOptions& options) { return options.painting && options.brush.tool == tool; },
            [tool](ViewOptions& options, bool /*on*/) {
                options.brush.tool = tool;
                options.painting = true;
            });
        if (std::exchange(group, tool->group).value_or(tool->group) != tool->group) {
            ui.menuPaint->insertSeparator(ui.menuTargets->menuAction());
            ui.toolStrip->insertSeparator(ui.actionMeasure);
        }
        ui.menuPaint->insertAction(ui.menuTargets->menuAction(), action);
        ui.toolStrip->insertAction(ui.actionMeasure, action);
        ui.toolStrip->widgetForAction(action)->setObjectName(tool->name);
    }
    ui.menuPaint->insertSeparator(ui.menuTargets->menuAction());
    ui.toolStrip->insertSeparator(ui.actionMeasure);
}

void addTargets(const Workbench& bench) {
    QAction* const afterTargets = bench.ui.menuTargets->actions().front();
    for (size_t at = 0; at < Targets.size(); ++at) {
        const auto& [name, title, tip] = Targets[at];
        const auto target = static_cast<PaintTarget>(at);
        QAction* const action = bench.newAction(QString("actionOn") + name, title, tip);
        bench.tie(
            action, [target](const ViewOptions& options) { return options.brush.target == target; },
            [target](ViewOptions& options, bool /*on*/) {
                options.brush.target = target;
                options.painting = true;
            });
        bench.ui.menuTargets->insertAction(afterTargets, action);
    }
    bench.on(bench.ui.actionNextTarget, [&viewport = bench.viewport] {
        viewport.changeOptions([](ViewOptions& options) {
            options.brush.target =
                static_cast<PaintTarget>((static_cast<int>(options.brush.target) + 1) % PaintTargetCount);
            options.painting = true;
        });
    });
}

void connectBrush(const Workbench& bench) {
    for (const auto& entry :
         {std::pair(bench.ui.actionSmallerBrush, 1 / 1.2), std::pair(bench.ui.actionLargerBrush, 1.2)}) {
        bench.on(entry.first, [&viewport = bench.viewport, factor = entry.second] {
            viewport.changeOptions([factor](ViewOptions& options) {
                options.brush.radius =
                    std::clamp(options.brush.radius * factor, ranges::BrushRadius.min, ranges::BrushRadius.max);
            });
        });
    }
    constexpr std::array MirrorTitles{QT_TRANSLATE_NOOP("facetry::Text", "Mirror X"),
                                      QT_TRANSLATE_NOOP("facetry::Text", "Mirror Y"),
                                      QT_TRANSLATE_NOOP("facetry::Text", "Mirror Z")};
    for (int axis = 0; axis < 3; ++axis) {
        QAction* const action =
            bench.newAction(QString("actionMirror") + "XYZ"[axis], MirrorTitles[axis],
                            QT_TRANSLATE_NOOP("facetry::Text", "Also paint the mirror image across this axis"));
        bench.tie(
            action, [axis](const ViewOptions& options) { return options.brush.mirror[axis]; },
            [axis](ViewOptions& options, bool on) { options.brush.mirror[axis] = on; });
        bench.ui.menuBrush->addAction(action);
    }
}

} // namespace

void connectPaintMenu(const Workbench& bench) {
    addTools(bench);
    addTargets(bench);
    connectBrush(bench);
    bench.on(bench.ui.actionBefore, [&document = bench.document](bool before) {
        before ? document.changeView([](ViewState& view) { view.before = true; }) : document.showPaint();
    });
    follow(bench.document, &bench.window, Change::Look | Change::View, [bench] {
        bench.ui.actionBefore->setChecked(!bench.document.look().paint || bench.document.view().before);
    });
}

} // namespace facetry
