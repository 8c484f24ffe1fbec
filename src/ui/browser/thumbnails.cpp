#include "ui/browser/thumbnails.h"

#include "base/threads.h"
#include "io/support/own_command.h"
#include "ui/theme.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QStandardPaths>
#include <QTimer>

#include <mutex>

namespace facetry {
namespace {

void pruneCache(const QDir& folder) {
    constexpr qsizetype Kept = 5000;
    for (const QString& name : folder.entryList({"*.png"}, QDir::Files, QDir::Time).mid(Kept)) {
        QFile::remove(folder.filePath(name));
    }
}

QImage thumbnailOf(const QString& path, const QDir& cache, Progress& progress) {
    static std::once_flag pruned;
    std::call_once(pruned, pruneCache, cache);
    const QFileInfo model(path);
    const QString identity =
        QString("%1 %2 %3").arg(model.size()).arg(model.lastModified().toMSecsSinceEpoch()).arg(path);
    const QString file =
        cache.filePath(QCryptographicHash::hash(identity.toUtf8(), QCryptographicHash::Sha1).toHex() + ".png");
    if (!QFile::exists(file)) {
        cache.mkpath(".");
        runOwnCommand({"render", path, "--size", "160x160", "--set", "background=transparent", "--set",
                       "ambient.intensity=0.2", "-o", file},
                      progress);
    }
    return QImage(file);
}

} // namespace

Thumbnails::Thumbnails() : m_folder(QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/thumbnails") {}

QIcon Thumbnails::iconOf(const QString& path) {
    if (const QIcon* const icon = m_icons[path]) {
        return *icon;
    }
    if (!m_asked.contains(path)) {
        m_asked << path;
        QTimer::singleShot(0, this, &Thumbnails::makeNext);
    }
    return {};
}

void Thumbnails::forget() {
    m_icons.clear();
    m_asked.clear();
    m_queue.clear();
}

void Thumbnails::makeNext() {
    // What has been scrolled past is dropped, and asked for again when it is back in view.
    constexpr qsizetype Longest = 200;
    m_queue = (std::exchange(m_asked, {}) + m_queue).mid(0, Longest);
    m_queue.removeDuplicates();
    m_queue.removeIf([this](const QString& path) { return m_icons.contains(path); });
    if (m_working || m_queue.isEmpty()) {
        return;
    }
    m_working = true;
    const QString path = m_queue.takeFirst();
    runInBackground(
        this, [path, folder = m_folder, progress = m_progress] { return thumbnailOf(path, folder, *progress); },
        [this, path](auto& outcome) {
            m_working = false;
            m_icons.insert(path, new QIcon(outcome.failed() ? glyph("missing") : QPixmap::fromImage(outcome.take())));
            emit made(path);
            makeNext();
        });
}

} // namespace facetry
