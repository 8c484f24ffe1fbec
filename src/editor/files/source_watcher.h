#pragma once

#include "editor/document/document.h"

#include <QTimer>

namespace facetry {

/// Notices when the document's model or its side files have changed, and their writer has finished. It polls:
/// notifications miss network folders, and files that are saved by renaming.
class SourceWatcher : public QObject {
    Q_OBJECT

public:
    using Stamps = QHash<QString, FileStamp>;

    explicit SourceWatcher(const Document& document);

    static Stamps stampsOf(const QStringList& files);
    /// Takes the files as they are now for those that the document shows.
    void restart();
    void markSeen(const Stamps& stamps) { m_seen.insert(stamps); }

signals:
    /// Repeats until markSeen() or restart().
    void changed();

private:
    QStringList files() const;
    void poll();

    const Document& m_document;
    QTimer m_timer;
    Stamps m_seen;
    Stamps m_previous;
};

} // namespace facetry
