#pragma once

#include <QString>

#include <string_view>

namespace facetry {

/// The usual extension, in lower case, of the format that a file is in. Content decides, and the file's own
/// extension only where the content does not. Throws an Error for what is plainly no model.
QString sniffFormat(const QString& path);

/// The JSON chunk of a GLB file, as far as `start` holds it. Empty for other files.
std::string_view glbJson(std::string_view start);

} // namespace facetry
