#pragma once

#include "base/progress.h"

#include <QStringList>

#include <map>
#include <memory>

struct zip;

namespace facetry {

/// Reads a zip archive. Calls throw an Error with the cause.
class ZipFile {
public:
    explicit ZipFile(const QString& path);

    /// Of its files, with forward slashes and no steps that lead out of a folder.
    const QStringList& names() const { return m_names; }
    /// Whatever the case, and with or without a first slash, as in read().
    bool contains(const QString& name) const;
    /// The files that are read may together come to limits::describedBytes().
    QByteArray read(const QString& name);
    void unpackInto(const QString& folder, const Progress& progress);
    /// Only the model, the files whose names it holds, and so on.
    void unpackWithWhatItNames(const QString& model, const QString& folder, const Progress& progress);

private:
    QByteArray readAt(qsizetype place);
    QByteArray unpackAt(qsizetype place, const QString& folder);

    struct Member {
        quint64 entry = 0; ///< Its number in the archive, which also has folders.
        bool counted = false;
    };

    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    QStringList m_names;
    std::map<QString, qsizetype> m_placeOfName;
    QList<Member> m_members;
    size_t m_room;
};

} // namespace facetry
