#pragma once

#include <QDir>
#include <QTemporaryDir>

namespace facetry {

/// A private folder for files that another program writes, or that are too many to keep open. They appear beside
/// `path` only with commit(). Calls throw a WriteError.
class Staging {
public:
    explicit Staging(const QString& path);

    /// Where the file of that name is to be written.
    QString pathOf(const QString& name) const { return m_folder.filePath(name); }
    void commit() const;

private:
    QDir m_target;
    QTemporaryDir m_folder;
};

} // namespace facetry
