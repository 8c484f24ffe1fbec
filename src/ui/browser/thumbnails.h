#pragma once

#include "base/progress.h"

#include <QCache>
#include <QIcon>
#include <QObject>

namespace facetry {

/// Small pictures of model files. Only those that are asked for are made, one at a time, and they are kept on disk.
class Thumbnails : public QObject {
    Q_OBJECT
public:
    Thumbnails();
    ~Thumbnails() override { m_progress->cancel(); }
    Q_DISABLE_COPY_MOVE(Thumbnails)

    /// Null until made() has named the file.
    QIcon iconOf(const QString& path);
    /// Drops what is in memory and in the queue. Files may have changed.
    void forget();

signals:
    void made(const QString& path);

private:
    void makeNext();

    QString m_folder;
    QCache<QString, QIcon> m_icons{500};
    QStringList m_asked; ///< Since the last one was started. They are on screen, so they go first.
    QStringList m_queue;
    bool m_working = false;
    std::shared_ptr<Progress> m_progress = std::make_shared<Progress>();
};

} // namespace facetry
