#include "ui/widgets/binder.h"
#include "ui/workbench.h"

namespace facetry {

void connectPaintMenu(const Workbench& bench) {
    const Ui::MainWindow& ui = bench.ui;
    Viewport* const viewport = &bench.viewport;
    for (const auto& entry :
         {std::pair(ui.actionSoften, PaintTool::Soften), std::pair(ui.actionHarden, PaintTool::Harden),
          std::pair(ui.actionErase, PaintTool::Erase), std::pair(ui.actionBlur, PaintTool::Blur)}) {
        bench.on(entry.first, [viewport, tool = entry.second] {
            viewport->changeOptions([tool](ViewOptions& options) {
                options.brush.tool = tool;
                options.painting = true;
            });
        });
    }
    bench.on(ui.actionNextTarget, [viewport] {
        viewport->changeOptions([](ViewOptions& options) {
            options.brush.target =
                static_cast<PaintTarget>((static_cast<int>(options.brush.target) + 1) % PaintTargetCount);
            options.painting = true;
        });
    });
    bench.on(ui.actionShowPaint, [bench](bool on) {
        bench.document.editLook(on ? Text::tr("Show Paint") : Text::tr("Hide Paint"),
                                [on](Look& look) { look.paint = on; });
        bench.say(on ? Text::tr("After: with the paint.")
                     : Text::tr("Before: without the paint. Exports leave it out too."));
    });
    follow(bench.document, &bench.window, Change::Look,
           [bench] { bench.ui.actionShowPaint->setChecked(bench.document.look().paint); });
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
