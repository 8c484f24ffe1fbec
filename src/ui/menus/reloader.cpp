#include "ui/menus/reloader.h"

#include "io/import/reload.h"
#include "ui/dialogs/prompts.h"

#include <QApplication>
#include <QSettings>

namespace facetry {
namespace {

constexpr auto WatchSetting = "files/reloadOnChange";

struct Attempt {
    SourceWatcher::Stamps stamps;
    std::optional<Loaded> loaded;
    QString failure;
};

Attempt tryReload(const Project& project, const QString& path, Progress& progress) {
    const QStringList files = sourceFiles(project, path);
    Attempt attempt{SourceWatcher::stampsOf(files), {}, {}};
    try {
        attempt.loaded = reload(project, path, progress);
    } catch (const Error& error) {
        attempt.failure = error.message();
    }
    if (SourceWatcher::stampsOf(files) != attempt.stamps) {
        attempt.loaded.reset();
        attempt.failure = Text::tr("%1 is still being written.").arg(QFileInfo(path).fileName());
    }
    return attempt;
}

} // namespace

Reloader::Reloader(const Workbench& bench, std::function<bool()> dragging) : m_bench(bench), m_watcher(bench.document) {
    bench.remember(bench.ui.actionWatch, WatchSetting, true);
    bench.on(bench.ui.actionReload, [this] { reloadByHand(); });
    connect(&m_watcher, &SourceWatcher::changed, this, [this, dragging = std::move(dragging)] {
        const bool busy = dragging() || m_bench.document.locked() || QGuiApplication::mouseButtons() != Qt::NoButton ||
                          QApplication::activeModalWidget() != nullptr || QApplication::activePopupWidget() != nullptr;
        if (!busy && m_bench.ui.actionWatch->isChecked()) {
            reload(m_bench.document.origin().source, Trigger::Watcher);
        }
    });
}

void Reloader::reloadByHand() {
    if (const QString& source = m_bench.document.origin().source; QFileInfo(source).isFile()) {
        reload(source, Trigger::User);
    } else {
        askOpenPath(&m_bench.window, Text::tr("Reload From"),
                    {fileFilter(Text::tr("Models and documents"), modelPatterns())},
                    [this](const QString& path) { reload(path, Trigger::User); });
    }
}

void Reloader::reload(const QString& path, Trigger trigger) {
    const QString name = QFileInfo(path).fileName();
    const auto done = [this, trigger, name](Attempt attempt) {
        m_watcher.markSeen(attempt.stamps);
        if (attempt.loaded) {
            m_bench.document.setSourcePath(attempt.loaded->source);
            show(std::move(attempt.loaded->project), attempt.loaded->warnings);
            m_bench.say(Text::tr("Reloaded %1").arg(name));
            emit reloaded();
        } else if (trigger == Trigger::User) {
            showError(&m_bench.window, attempt.failure);
        } else {
            m_bench.warnings.add({Text::tr("The model was not reloaded. %1").arg(attempt.failure)});
        }
    };
    // Were it cancelled, the watcher would start it again at once.
    m_watcher.restart();
    m_bench.jobs.run(Text::tr("Opening %1").arg(name), std::bind_front(tryReload, m_bench.document.project(), path),
                     done);
}

void Reloader::show(Project project, const QStringList& warnings) {
    Document& document = m_bench.document;
    std::vector<Selection> selected = document.selectedItems();
    for (Selection& item : selected) {
        if (item.node() != NoIndex) {
            item.index = project.scene.counterpartOf(document.scene(), item.index);
        }
    }
    const bool onlyViewed = !document.modified() && document.origin().savePath.isEmpty();
    document.replace(Text::tr("Reload"), std::move(project));
    document.selectSeveral(selected);
    if (onlyViewed) {
        document.undoStack().setClean();
    }
    m_bench.warnings.clear();
    m_bench.warnings.add(warnings);
}

} // namespace facetry
