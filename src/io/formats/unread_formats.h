#pragma once

#include <QString>

namespace facetry {

/// For a file of a known format that is not read: its name, and what to export instead. Empty for any other.
QString adviceOnUnreadFormat(const QByteArray& start, const QString& suffix);

} // namespace facetry
