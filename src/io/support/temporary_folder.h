#pragma once

#include "base/held_interrupts.h"

#include <QTemporaryDir>

namespace facetry {

/// A private folder that also goes when the program is interrupted.
class TemporaryFolder {
public:
    /// In the system's place for them. Throws an Error with the cause, like the next.
    TemporaryFolder();
    /// `pattern` is a path that ends in XXXXXX.
    explicit TemporaryFolder(const QString& pattern);

    QString path() const { return m_folder.path(); }
    QString pathOf(const QString& name) const { return m_folder.filePath(name); }

private:
    HeldInterrupts m_interrupts; ///< First, so that it outlives the folder.
    QTemporaryDir m_folder;
};

} // namespace facetry
