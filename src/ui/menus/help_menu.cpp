#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/prompts.h"

namespace facetry {
void connectHelpMenu(const Workbench& bench) {
    bench.on(bench.ui.actionFindCommand, [bench] { showCommandSearch(bench); });
    bench.on(bench.ui.actionManual, [bench] { showManual(bench.window); });
    bench.on(bench.ui.actionSystemInformation, [bench] { showSystemInformation(bench.window); });
    bench.on(bench.ui.actionShortcuts, [bench] { showShortcutsDialog(bench); });
    bench.on(bench.ui.actionAbout, [bench] {
        QMessageBox* const box = newMessage(
            &bench.window, QMessageBox::NoIcon,
            QStringList{
                "Facetry " + QCoreApplication::applicationVersion(),
                Text::tr(
                    "Compare the classic ways of shading a model, paint where it is faceted and where soft, and export that look to any engine."),
                Text::tr(
                    "Free software under the MIT licence. Built with Qt %1 (LGPL 3), Assimp, GLM, meshoptimizer, Draco, Embree, OpenEXR, giflib, libzip, squish, fast_float and stb.")
                    .arg(qVersion()),
                Text::tr("The German and Japanese texts are machine-translated.")}
                .join("\n\n"));
        box->setIconPixmap(bench.window.windowIcon().pixmap(72, 72));
        box->open();
    });
}

} // namespace facetry
