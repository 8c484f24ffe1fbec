#include "editor/files/source_watcher.h"

#include "base/threads.h"
#include "io/import/reload.h"
#include "io/support/platform.h"

#include <QFileInfo>

namespace facetry {

SourceWatcher::SourceWatcher(const Document& document) : m_document(document) {
    m_timer.setSingleShot(true);
    m_timer.setInterval(400);
    connect(&m_timer, &QTimer::timeout, this, &SourceWatcher::poll);
    m_timer.start();
}

SourceWatcher::Stamps SourceWatcher::stampsOf(const QStringList& files) {
    Stamps stamps;
    for (const QString& path : files) {
        stamps[path] = FileStamp::of(path);
    }
    return stamps;
}

QStringList SourceWatcher::files() const {
    return sourceFiles(m_document.project(), m_document.origin().source);
}

void SourceWatcher::restart() {
    m_seen = stampsOf(files());
    m_previous.clear();
}

void SourceWatcher::poll() {
    const auto look = [files = files(), seen = m_seen] {
        const Stamps stamps = stampsOf(files);
        const auto unfinished = [&](const QString& path) {
            return stamps[path] != seen[path] && platform::isBeingWritten(path);
        };
        return std::ranges::any_of(files, unfinished) ? Stamps() : stamps;
    };
    runInBackground(this, look, [this](auto& outcome) {
        m_timer.start();
        const Stamps stamps = outcome.failed() ? Stamps() : outcome.take();
        bool differs = false;
        for (const auto& [path, stamp] : stamps.asKeyValueRange()) {
            if (!m_seen.contains(path)) {
                m_seen[path] = stamp;
            }
            differs = differs || (stamp.size >= 0 && stamp != m_seen[path]);
        }
        if (std::exchange(m_previous, stamps) == stamps && differs) {
            emit changed();
        }
    });
}

} // namespace facetry
