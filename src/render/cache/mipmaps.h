#pragma once

#include <QImage>

#include <vector>

namespace facetry {

/// The levels of an RGBA8888 image, from number `first` down to one pixel. With `srgb`, colours are averaged as light.
std::vector<QImage> mipmapsOf(QImage pixels, bool srgb, int first = 0);

} // namespace facetry
