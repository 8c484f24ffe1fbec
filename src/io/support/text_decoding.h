#pragma once

#include <QByteArray>
#include <QStringList>

#include <string_view>

namespace facetry {

/// Drops a UTF-8 byte-order mark, and turns UTF-16 and UTF-32 into UTF-8. Other bytes stay as they are.
QByteArray fromUnicode(QByteArray bytes);

/// fromUnicode(), with lone carriage returns as line feeds, no-break spaces as spaces, and no end padding.
QByteArray cleanText(QByteArray bytes);

/// Whether the start of the bytes is free of control characters.
bool looksLikeText(std::string_view bytes);

/// UTF-8 where the bytes are valid as that, and Windows-1252 otherwise.
QString decodeName(std::string_view bytes);

/// What the bytes would say in each common code page, the likeliest first.
QStringList possibleNames(std::string_view bytes);

} // namespace facetry
