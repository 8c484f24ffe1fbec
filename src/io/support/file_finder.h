#pragma once

#include <QHash>
#include <QStringList>

#include <string_view>

namespace facetry {

/// Finds the side files that a model names, though the name comes from another machine. It only ever
/// returns a regular file on this one.
class FileFinder {
public:
    explicit FileFinder(const QString& modelPath);

    /// Empty if there is none. `subfolder` is where the name was written, if not beside the model.
    QString find(std::string_view name, const QString& subfolder = {});

private:
    QString findSpelling(const QString& name, const QString& base);
    QString descend(QString folder, const QStringList& steps);

    QString m_folder;
    QString m_stem;
    QHash<QString, QHash<QString, QString>> m_listings; ///< By folder, then by folded name.
};

} // namespace facetry
