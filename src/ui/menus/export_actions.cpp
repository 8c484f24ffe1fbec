#include "ui/menus/export_actions.h"

#include "ui/dialogs/dialogs.h"

namespace facetry {

ExportActions::ExportActions(const Workbench& bench) : m_bench(bench) {
    bench.remember(bench.ui.actionExportOnSave, "files/exportOnSave", false);
    bench.on(bench.ui.actionExport, [this] { ask(); });
    bench.on(bench.ui.actionExportAgain, [this] { m_last ? write(*m_last) : ask(); });
}

void ExportActions::followSave() {
    if (m_last && m_bench.ui.actionExportOnSave->isChecked()) {
        write(*m_last);
    }
}

void ExportActions::ask() {
    showExportDialog(m_bench, [this](const QString& path, const ExportOptions& options) {
        if (!refuseToOverwriteSource(m_bench, path)) {
            write(m_last.emplace(Export{path, options}));
        }
    });
}

void ExportActions::write(const Export& wanted) {
    writeInBackground(m_bench, wanted.path, [project = m_bench.document.project(), wanted](Progress& progress) {
        exportModel(project, wanted.path, wanted.options, progress);
    });
}

} // namespace facetry
