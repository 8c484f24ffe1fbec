#pragma once

#include "editor/autosave.h"
#include "io/load.h"
#include "ui/workbench.h"

namespace facetry {

/// Opening, importing, saving and recovering, with the prompts that keep work from being lost.
class FileMenu : public QObject {
    Q_OBJECT

public:
    explicit FileMenu(const Workbench& bench);

    /// Asks about unsaved work first. A load that fails keeps the open scene.
    void open(const LoadRequest& request, const std::function<void()>& opened = {});
    /// Offers work that a crash left behind, if there is any.
    void offerRecovery();
    /// Calls `proceed` unless there is unsaved work that the user neither saves nor gives up.
    void confirmDiscard(const std::function<void()>& proceed);

signals:
    /// Another document is in the window.
    void replaced();
    /// Not when that was only the step before closing it.
    void saved();

private:
    void browse(bool importing);
    void import(const LoadRequest& request);
    void load(const LoadRequest& request, const std::function<void(Loaded)>& loaded);
    void askForMember(LoadRequest request, const QStringList& models,
                      const std::function<void(const LoadRequest&)>& chosen);
    void show(Loaded loaded, const Origin& origin);
    void save(bool askForPath, const std::function<void()>& then = {});
    void fillRecent();

    Workbench m_bench;
    Autosave m_autosave;
};

} // namespace facetry
