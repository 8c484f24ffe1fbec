#include "ui/menus/export_actions.h"

#include "ui/dialogs/dialogs.h"

namespace facetry {

ExportActions::ExportActions(const Workbench& bench) : m_bench(bench) {
    bench.remember(bench.ui.actionExportOnSave, "files/exportOnSave", false);
    bench.on(bench.ui.actionExport, [this] { ask(); });
    bench.on(bench.ui.actionExportAgain, [this] { m_path.isEmpty() ? ask() : write(); });
}

void ExportActions::followSave(const std::function<void()>& then) {
    if (!m_path.isEmpty() && m_bench.ui.actionExportOnSave->isChecked()) {
        write(then);
    } else if (then) {
        then();
    }
}

void ExportActions::ask() {
    showExportDialog(m_bench, m_path, [this](const QString& path, const ExportSettings& settings, const Look& look) {
        m_path = path;
        m_look = look;
        m_bench.document.setExportSettings(settings);
        write();
    });
}

void ExportActions::write(const std::function<void()>& then) {
    const Document& document = m_bench.document;
    Project project = document.project();
    m_look.creaseAngle = project.look.creaseAngle;
    m_look.up = project.look.up;
    project.look = m_look;
    ExportOptions options = ExportOptions::of(document.exportSettings());
    options.inputs = filesInUse(m_bench);
    const auto work = [project = std::move(project), path = m_path, options](Progress& progress) {
        exportModel(project, path, options, progress);
    };
    writeInBackground(m_bench, m_path, work, then);
}

} // namespace facetry
