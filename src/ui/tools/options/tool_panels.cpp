#include "ui/tools/options/tool_panels.h"

#include "ui/tools/options/paint_panel.h"
#include "ui_guide_panel.h"

namespace facetry {
namespace {

class GuidePanel : public Form<Ui::GuidePanel> {
public:
    explicit GuidePanel(const Workbench& bench) : Form(&bench.window) {
        addStep(bench.ui.actionOpen, ui().openStep, ui().openNote);
        addStep(bench.ui.actionSimplify, ui().simplifyStep, ui().simplifyNote);
        addStep(bench.ui.actionFacet, ui().facetStep, ui().facetNote);
        addStep(bench.ui.actionPaint, ui().paintStep, ui().paintNote);
        addStep(bench.ui.actionExport, ui().exportStep, ui().exportNote);
    }

private:
    static void addStep(QAction* action, QToolButton* button, QLabel* note) {
        const auto show = [action, note] { note->setText(action->statusTip()); };
        button->setDefaultAction(action);
        connect(action, &QAction::changed, note, show);
        show();
    }
};

} // namespace

void addToolPanels(const Workbench& bench) {
    auto* const guide = new GuidePanel(bench);
    auto* const paint = new PaintPanel(bench, &bench.window);
    bench.ui.toolHost->layout()->addWidget(guide);
    bench.ui.toolHost->layout()->addWidget(paint);
    const auto show = [bench, guide, paint, shown = static_cast<const Tool*>(nullptr)]() mutable {
        const ViewOptions& options = bench.viewport.options();
        const bool simplifying = bench.ui.actionSimplify->isChecked();
        const Tool* const tool = options.painting ? options.brush.tool : nullptr;
        QWidget* const wanted = options.painting ? static_cast<QWidget*>(paint) : guide;
        for (QWidget* panel : QList<QWidget*>{guide, paint}) {
            const bool shows = panel == wanted && !simplifying;
            if (!shows && panel->isAncestorOf(bench.window.focusWidget())) {
                bench.viewport.setFocus();
            }
            panel->setVisible(shows);
        }
        if (std::exchange(shown, tool) != tool && tool != nullptr) {
            bench.docks.suggest(bench.ui.toolDock);
        }
    };
    QObject::connect(&bench.viewport, &Viewport::optionsChanged, guide, show);
    paint->hide();
}

} // namespace facetry
