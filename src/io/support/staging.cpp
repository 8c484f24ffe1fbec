#include "io/support/staging.h"

#include "io/support/files.h"

#include <filesystem>

namespace facetry {

Staging::Staging(const QString& path) try
    : m_target(QFileInfo(path).absoluteDir()), m_folder(m_target.filePath(".facetry-XXXXXX")) {
} catch (const Error& failure) {
    throw WriteError(path, failure.message());
}

void Staging::add(const QString& name, const std::function<void(const QString& path)>& write) const {
    try {
        write(pathOf(name));
    } catch (const WriteError& failure) {
        throw WriteError(m_target.filePath(name), failure.cause());
    }
}

void Staging::commit() const {
    const QStringList names = QDir(m_folder.path()).entryList(QDir::Files | QDir::Hidden);
    for (const QString& name : names) {
        if (const QFileInfo old(m_target, name); old.exists() && !old.isFile()) {
            throw WriteError(old.filePath(), Text::tr("It is not a regular file."));
        }
    }
    for (const QString& name : names) {
        // Unlike Qt's, this rename replaces a file in one step.
        std::error_code failure;
        std::filesystem::rename(QFileInfo(pathOf(name)).filesystemFilePath(),
                                QFileInfo(m_target, name).filesystemFilePath(), failure);
        if (failure) {
            throw WriteError(m_target.filePath(name), causeOf(failure));
        }
    }
}

} // namespace facetry
