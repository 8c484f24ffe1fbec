#pragma once

#include "io/import/load.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/form.h"
#include "ui/window/docks.h"
#include "ui/window/keyboard_focus.h"
#include "ui_main_window.h"

namespace facetry {

class BrowserPanel;
class ExportActions;
class FileMenu;
class JobRunner;
class MaterialPanel;
class Reloader;
class StatusLine;
class ViewportInput;
struct Workbench;

/// Applies the theme and language that the user chose. Call it before making a window.
void applyPreferences();

class MainWindow : public Form<Ui::MainWindow, QMainWindow> {
public:
    MainWindow();
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    /// Opens the first model, and offers any work that a crash left behind.
    /// With `others`, or for a folder, it shows them all to browse.
    void start(const LoadRequest& request, const QStringList& others = {});

    Document& document() { return m_document; }
    Viewport& viewport() { return *m_viewport; }

protected:
    /// macOS sends the files that it opens as events.
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void retranslate() override;
    void connectFiles();
    void openInputs(const LoadRequest& request, const QStringList& others);
    void addPanels();
    void connectHistory();
    void showTitle();
    void enableUndo();
    void enableEditing();

    Document m_document;
    Viewport* m_viewport;
    JobRunner* m_jobs;
    Docks m_docks;
    KeyboardFocus m_focus;
    MaterialPanel* m_materials = nullptr;
    BrowserPanel* m_browser = nullptr;
    std::unique_ptr<Workbench> m_bench;
    std::unique_ptr<ViewportInput> m_input;
    std::unique_ptr<FileMenu> m_files;
    std::unique_ptr<ExportActions> m_exports;
    std::unique_ptr<Reloader> m_reloader;
    std::unique_ptr<StatusLine> m_status;
    QList<QAction*> m_modes;
    QList<QAction*> m_meshCommands;
    bool m_mayClose = false;
};

} // namespace facetry
