#include "io/support/staging.h"

#include "io/support/files.h"

#include <filesystem>

namespace facetry {

Staging::Staging(const QString& path)
    : m_target(QFileInfo(path).absoluteDir()), m_folder(m_target.filePath(".facetry-XXXXXX")) {
    if (!m_folder.isValid()) {
        throw WriteError(path, m_folder.errorString());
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
            throw WriteError(m_target.filePath(name), QString::fromStdString(failure.message()));
        }
    }
}

} // namespace facetry
