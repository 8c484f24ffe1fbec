#pragma once

#include <QIODevice>
#include <QImage>

namespace facetry {

/// Writes a drawn picture three times as fast as Qt, which tries every filter on every row and cannot be told not to.
/// The device's own state tells of a failure.
void writePng(const QImage& picture, QIODevice& device);

} // namespace facetry
