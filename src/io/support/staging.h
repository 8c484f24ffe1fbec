#pragma once

#include "io/support/temporary_folder.h"

#include <QDir>

namespace facetry {

/// A private folder for files that another program writes, or that are too many to keep open. They appear beside
/// `path` only with commit(). Calls throw a WriteError.
class Staging {
public:
    explicit Staging(const QString& path);

    /// Where the file of that name is to be written.
    QString pathOf(const QString& name) const { return m_folder.pathOf(name); }
    /// Calls `write(pathOf(name))`. If that fails, the error names the file as the user knows it.
    void add(const QString& name, const std::function<void(const QString& path)>& write) const;
    void commit() const;

private:
    QDir m_target;
    TemporaryFolder m_folder;
};

} // namespace facetry
