#pragma once

#include <QImage>

namespace facetry {

/// Decodes straight into RGBA8888, a large image in bands on several cores. Null if the file is damaged or in CMYK,
/// which Qt's reader makes more of.
QImage readJpeg(const QByteArray& bytes);

} // namespace facetry
