#pragma once

#include <QDateTime>
#include <QFileInfo>

namespace facetry {

/// Enough of a file's state to tell that something has written it since.
struct FileStamp {
    qint64 size = -1; ///< Negative for a missing file.
    QDateTime time;

    bool operator==(const FileStamp&) const = default;

    static FileStamp of(const QString& path) {
        const QFileInfo file(path);
        return file.isFile() ? FileStamp{file.size(), file.lastModified()} : FileStamp();
    }
};

} // namespace facetry
