#pragma once

#include "editor/document/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include <chrono>

namespace facetry {

/// Unsaved work that a Facetry left behind when it crashed.
struct Leftover {
    QString path;
    Origin origin;
    QDateTime time;
};

/// Writes unsaved work to a recovery folder in the background. A lock file marks the copy as in use; a
/// normal end removes both.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(Document& document, const QString& folder, std::chrono::milliseconds delay = std::chrono::seconds(10));
    ~Autosave() override;
    Q_DISABLE_COPY_MOVE(Autosave)

    /// Newest first.
    std::vector<Leftover> leftovers() const;
    /// Takes a leftover over as this document's copy, once it has been opened.
    void adopt(const Leftover& leftover);
    static void discard(const Leftover& leftover);

signals:
    void saved();
    void failed(const QString& message);

private:
    struct Copy;

    void schedule();
    void save();

    Document& m_document;
    QString m_folder;
    std::shared_ptr<Copy> m_copy;
    QTimer m_timer;
    bool m_saving = false;
};

} // namespace facetry
