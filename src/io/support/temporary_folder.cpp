#include "io/support/temporary_folder.h"

#include "base/errors.h"

#include <QDir>

namespace facetry {

TemporaryFolder::TemporaryFolder() : TemporaryFolder(QDir::temp().filePath("facetry-XXXXXX")) {}

TemporaryFolder::TemporaryFolder(const QString& pattern) : m_folder(pattern) {
    if (!m_folder.isValid()) {
        throw Error(m_folder.errorString());
    }
}

} // namespace facetry
