#pragma once

#include "editor/files/autosave.h"
#include "editor/files/load_ahead.h"
#include "io/import/load.h"
#include "ui/look_memory.h"
#include "ui/workbench.h"

namespace facetry {

/// Opening, importing, saving and recovering, with the prompts that keep work from being lost.
class FileMenu : public QObject {
    Q_OBJECT

public:
    /// Runs after each save, and calls `then` once it has done its own writing.
    using AfterSave = std::function<void(const std::function<void()>& then)>;

    FileMenu(const Workbench& bench, AfterSave afterSave);

    /// Asks about unsaved work first. A load that fails keeps the open scene.
    void open(const LoadRequest& request);
    /// The same without asking.
    void replaceWith(const LoadRequest& request);
    void loadAhead(const QStringList& paths);
    /// Call before the window closes.
    void rememberLook() { m_memory.note(); }
    /// Offers work that a crash left behind, if there is any.
    void offerRecovery();
    /// Calls `proceed` unless there is unsaved work that the user neither saves nor gives up.
    void confirmDiscard(const std::function<void()>& proceed);

signals:
    /// Another document is in the window.
    void replaced();
    /// After that. The path is absolute, and empty for what is no file.
    void opened(const QString& path);
    void severalChosen(const QStringList& paths, const facetry::LoadRequest& options);

private:
    void browse(bool importing);
    void import(const LoadRequest& request);
    void load(const LoadRequest& request, const std::function<void(Loaded)>& loaded);
    void askForMember(LoadRequest request, const QStringList& models,
                      const std::function<void(const LoadRequest&)>& chosen);
    void show(Loaded loaded, const Origin& origin, const LoadRequest& request);
    void save(bool askForPath, const std::function<void()>& then = {});
    void askAboutNewerFile(const std::function<void()>& then);
    void write(const QString& path, const std::function<void()>& then);
    void fillRecent();

    Workbench m_bench;
    AfterSave m_afterSave;
    Autosave m_autosave;
    LookMemory m_memory;
    LoadAhead m_ahead;
    QStringList m_likelyNext;
    QTimer m_aheadSoon;
};

} // namespace facetry
