#include "ui/browser/browser_panel.h"

#include "io/import/model_lists.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/prompts.h"

namespace facetry {
namespace {

QStringList modelsAmong(const QStringList& inputs) {
    QStringList paths;
    for (const QString& input : inputs) {
        const QFileInfo file(input);
        paths << (file.isDir() ? modelsInFolder(input) : QStringList{QDir::cleanPath(file.absoluteFilePath())});
    }
    paths.removeDuplicates();
    return paths;
}

} // namespace

BrowserPanel::BrowserPanel(const Workbench& bench, FileMenu& files, QWidget* parent)
    : Form(parent), m_bench(bench), m_files(files) {
    ui().files->setModel(&m_list);
    connect(ui().files, &QListView::clicked, this, [this](const QModelIndex& item) {
        // With Ctrl or Shift, a click chooses files to export.
        if (!QGuiApplication::keyboardModifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier)) {
            openRow(item.row());
        }
    });
    ui().files->addAction({}, Qt::Key_Return, this, [this] { openRow(std::max(ui().files->currentIndex().row(), 0)); })
        ->setShortcutContext(Qt::WidgetShortcut);
    tieToCommand(*ui().exportMany, bench.ui.actionExportMany);
    bench.on(bench.ui.actionExportMany, [this] { showBatchDialog(m_bench, chosenPaths()); });
    connect(ui().files->selectionModel(), &QItemSelectionModel::selectionChanged, this, &BrowserPanel::retranslate);
    connect(&bench.document, &Document::lockedChanged, this, &BrowserPanel::retranslate);
    connect(&files, &FileMenu::opened, this, &BrowserPanel::follow);
    connect(&files, &FileMenu::severalChosen, this, &BrowserPanel::browse);
    bench.on(bench.ui.actionOpenFolder, [this] {
        askFolder(&m_bench.window, Text::tr("Open Folder"), [this](const QString& path) { browse({path}); });
    });
    for (const auto& [action, key, rows] : {std::tuple(bench.ui.actionPreviousFile, Qt::Key_Left, -1),
                                            std::tuple(bench.ui.actionNextFile, Qt::Key_Right, 1)}) {
        bench.on(action, [this, rows = rows] { step(rows); });
        // Sliders and lists need the arrows for themselves, so these work only in the view.
        QAction* const arrow = bench.viewport.addAction({}, key, action, &QAction::trigger);
        arrow->setShortcutContext(Qt::WidgetShortcut);
    }
    showRow(-1);
}

void BrowserPanel::browse(const QStringList& inputs, const LoadRequest& request) {
    m_listing.request(
        [inputs](Progress& /*progress*/) { return modelsAmong(inputs); },
        [this, inputs, request](const QStringList& paths) {
            if (paths.isEmpty()) {
                showError(&m_bench.window,
                          Text::tr("There are no models in %1.").arg(QDir::toNativeSeparators(inputs.join(", "))));
                return;
            }
            m_chosen = true;
            m_list.setPaths(paths);
            m_bench.docks.offer(m_bench.ui.filesDock, true);
            showRow(0);
            LoadRequest first = request;
            first.input = paths[0];
            m_files.open(first);
        });
}

void BrowserPanel::follow(const QString& path) {
    const auto row = static_cast<int>(m_list.paths().indexOf(path));
    showRow(row);
    m_chosen = m_chosen && (row >= 0 || path.isEmpty());
    if (m_chosen || path.isEmpty()) {
        return;
    }
    // Files come and go while the window stays open.
    m_listing.request([path](Progress& /*progress*/) { return modelsInFolder(QFileInfo(path).path()); },
                      [this, path](const QStringList& paths) {
                          if (paths != m_list.paths()) {
                              m_list.setPaths(paths);
                              showRow(static_cast<int>(paths.indexOf(path)));
                          }
                      });
}

void BrowserPanel::step(int rows) {
    const auto count = static_cast<int>(m_list.paths().size());
    openRow(m_row < 0 && rows < 0 ? count - 1 : (m_row + rows + count) % count);
}

void BrowserPanel::openRow(int row) {
    // A dialog with a preview holds the lock without a job.
    const bool free = !m_bench.document.locked() || (m_bench.jobs.running() && !m_bench.jobs.writing());
    markRow(m_row);
    if (free && row < m_list.paths().size()) {
        m_files.confirmDiscard([this, row, path = m_list.paths()[row]] {
            m_row = row;
            markRow(row);
            m_files.replaceWith({path});
        });
    }
}

void BrowserPanel::markRow(int row) {
    ui().files->selectionModel()->setCurrentIndex(m_list.index(row), QItemSelectionModel::ClearAndSelect);
}

void BrowserPanel::showRow(int row) {
    const QStringList& paths = m_list.paths();
    m_row = row;
    markRow(row);
    for (QAction* action : {m_bench.ui.actionPreviousFile, m_bench.ui.actionNextFile}) {
        action->setEnabled(paths.size() > (row < 0 ? 0 : 1));
    }
    QStringList neighbours;
    if (row >= 0 && paths.size() > 1) {
        neighbours = {paths[(row + 1) % paths.size()], paths[(row + paths.size() - 1) % paths.size()]};
    }
    m_files.loadAhead(neighbours);
    BrowserPanel::retranslate();
}

/// The open file is always marked, so one alone is no choice.
QStringList BrowserPanel::chosenPaths() const {
    QModelIndexList rows = ui().files->selectionModel()->selectedIndexes();
    std::sort(rows.begin(), rows.end());
    QStringList paths;
    for (const QModelIndex& row : rows) {
        paths << m_list.paths()[row.row()];
    }
    return paths.size() > 1 ? paths : m_list.paths();
}

void BrowserPanel::retranslate() {
    const QStringList chosen = chosenPaths();
    ui().exportMany->setText(chosen == m_list.paths() ? Text::tr("Export All…")
                                                      : Text::tr("Export %1…").arg(countText(chosen.size())));
    m_bench.ui.actionExportMany->setEnabled(!chosen.isEmpty() && !m_bench.document.locked());
}

} // namespace facetry
