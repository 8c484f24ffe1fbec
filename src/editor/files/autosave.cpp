#include "editor/files/autosave.h"

#include "base/threads.h"
#include "io/document/document_format.h"
#include "io/support/files.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace facetry {
namespace {

void removeCopy(const QString& path) {
    QFile::remove(path);
    QFile::remove(path + ".json");
}

} // namespace

/// A save under way shares this, so the files go only after it has ended.
struct Autosave::Copy {
    explicit Copy(const QString& folder)
        : path(QDir(folder).filePath(QUuid::createUuid().toString(QUuid::Id128) + '.' + DocumentExtension)),
          lock(path + ".lock") {}
    ~Copy() { removeCopy(path); }
    Q_DISABLE_COPY_MOVE(Copy)

    void claim() {
        if (!lock.isLocked()) {
            QFileInfo(path).dir().mkpath(".");
            lock.tryLock();
        }
    }

    QString path;
    QLockFile lock;
    Progress progress;
};

Autosave::Autosave(Document& document, const QString& folder, std::chrono::milliseconds delay)
    : m_document(document), m_folder(folder), m_copy(std::make_shared<Copy>(folder)) {
    m_timer.setSingleShot(true);
    m_timer.setInterval(delay);
    connect(&m_timer, &QTimer::timeout, this, &Autosave::save);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &Autosave::schedule);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &Autosave::schedule);
}

Autosave::~Autosave() {
    m_copy->progress.cancel();
}

void Autosave::schedule() {
    if (!m_document.modified()) {
        m_timer.stop();
        m_copy->progress.cancel();
        m_copy = std::make_shared<Copy>(m_folder);
    } else if (!m_timer.isActive()) {
        m_timer.start();
    }
}

void Autosave::save() {
    if (std::exchange(m_saving, true)) {
        m_timer.start();
        return;
    }
    m_copy->claim();
    auto write = [copy = m_copy, project = m_document.snapshot(), origin = m_document.origin()] {
        const QJsonObject note{{"title", origin.title},
                               {"source", origin.source},
                               {"savePath", origin.savePath},
                               {"savedSize", origin.savedStamp.size},
                               {"savedTime", origin.savedStamp.time.toMSecsSinceEpoch()}};
        writeFile(copy->path + ".json", QJsonDocument(note).toJson());
        saveDocument(project, copy->path, copy->progress, origin.source);
        return true;
    };
    runInBackground(this, std::move(write), [this](auto& outcome) {
        m_saving = false;
        try {
            outcome.take();
            emit saved();
        } catch (const Cancelled&) {
            // The work was saved or given up meanwhile.
        } catch (const std::exception& failure) {
            emit failed(Text::tr("Autosave failed. %1").arg(describe(failure)));
        }
    });
}

std::vector<Leftover> Autosave::leftovers() const {
    std::vector<Leftover> found;
    for (const QFileInfo& file :
         QDir(m_folder).entryInfoList({QString("*.") + DocumentExtension}, QDir::Files, QDir::Time)) {
        // Only the lock of a process that has died can be taken, however old it is.
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            QFile noteFile(file.filePath() + ".json");
            const QJsonDocument note =
                QJsonDocument::fromJson(noteFile.open(QIODevice::ReadOnly) ? noteFile.readAll() : QByteArray());
            Origin origin{note["title"].toString(file.fileName()), note["source"].toString(),
                          note["savePath"].toString()};
            origin.savedStamp = {note["savedSize"].toInteger(),
                                 QDateTime::fromMSecsSinceEpoch(note["savedTime"].toInteger())};
            found.push_back({file.filePath(), origin, file.lastModified()});
        }
    }
    return found;
}

void Autosave::adopt(const Leftover& leftover) {
    m_document.undoStack().resetClean();
    m_copy->claim();
    QFile::rename(leftover.path, m_copy->path);
    QFile::rename(leftover.path + ".json", m_copy->path + ".json");
}

void Autosave::discard(const Leftover& leftover) {
    removeCopy(leftover.path);
}

} // namespace facetry
