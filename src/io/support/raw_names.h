#pragma once

#include <QStringList>

namespace facetry {

// Qt cannot name a file whose name is not valid UTF-8, as from an old archive. These give such a file a link that it
// can name, in a private folder that goes when the program ends. Where names are always Unicode they do nothing.

/// A path that opens the file, and the files beside it.
QString nameablePath(const QByteArray& rawPath);

/// Paths that open the files of a folder which Qt leaves out of its listing.
QStringList unnameableFilesIn(const QString& folder);
/// For a message: with native separators, and with one of those links in the folder of its file.
QString displayPath(const QString& path);
/// Whether it is one of those links. Whatever is saved beside it would be lost.
bool isTemporaryLink(const QString& path);

/// A path that opens the entry of the folder whose bytes spell `name` in some code page. Empty if there is none.
QString findByLegacyName(const QString& folder, const QString& name);

} // namespace facetry
