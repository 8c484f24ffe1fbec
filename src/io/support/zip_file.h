#pragma once

#include "base/progress.h"

#include <QFile>
#include <QStringList>

#include <map>
#include <memory>

namespace facetry {

/// Reads a zip archive. Calls throw an Error with the cause.
class ZipFile {
public:
    explicit ZipFile(const QString& path);

    /// Of its files, with forward slashes and no steps that lead out of a folder.
    const QStringList& names() const { return m_names; }
    /// Whatever the case, and with or without a first slash. All reads together may come to 300 times the archive's
    /// size.
    QByteArray read(const QString& name);
    void unpackInto(const QString& folder, const Progress& progress);
    /// Only the model, the files whose names it holds, and so on.
    void unpackWithWhatItNames(const QString& model, const QString& folder, const Progress& progress);

private:
    QByteArray readAt(qsizetype place);
    QByteArray unpackAt(qsizetype place, const QString& folder);

    QFile m_file;
    std::unique_ptr<void, int (*)(void*)> m_zip;
    QStringList m_names;
    std::map<QString, qsizetype> m_placeOfName;
    QList<std::pair<quint64, quint64>> m_places;
    size_t m_room;
};

} // namespace facetry
