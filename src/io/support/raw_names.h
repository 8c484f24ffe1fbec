#pragma once

#include <QString>

namespace facetry {

// Qt cannot name a file whose name is not valid UTF-8, as from an old archive. These give such a file a link that it
// can name, in a private folder that goes when the program ends. Where names are always Unicode they do nothing.

/// A path that opens the file, and the files beside it.
QString nameablePath(const QByteArray& rawPath);

/// Whether it is one of those links. Whatever is saved beside it would be lost.
bool isTemporaryLink(const QString& path);

/// A path that opens the entry of the folder whose bytes spell `name` in some code page. Empty if there is none.
QString findByLegacyName(const QString& folder, const QString& name);

} // namespace facetry
