#pragma once

#include "editor/files/source_watcher.h"
#include "ui/workbench.h"

namespace facetry {

/// Reads the model again when it changes on disk, or when the user asks.
class Reloader : public QObject {
    Q_OBJECT

public:
    /// `dragging` tells whether the mouse is at work in the viewport.
    Reloader(const Workbench& bench, std::function<bool()> dragging);

    /// Call when another document is shown.
    void restart() { m_watcher.restart(); }

signals:
    void reloaded();

private:
    enum class Trigger { User, Watcher };

    void reloadByHand();
    void reload(const QString& path, Trigger trigger);
    void show(Project project, const QStringList& warnings);

    Workbench m_bench;
    SourceWatcher m_watcher;
};

} // namespace facetry
