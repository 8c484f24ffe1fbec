#pragma once

#include "scene/material.h"

#include <QStringList>

namespace facetry {

/// Throws an Error with the cause if the bytes are not an image within the limits.
ImagePtr decodeImage(const QString& path, const QByteArray& bytes);
/// Throws an Error that names the file.
ImagePtr loadImage(const QString& path);

/// File name patterns, such as *.png, of the images that can be read.
QStringList imagePatterns();

/// The image as a PNG or JPEG file: the one it came from, if possible.
QByteArray encodeImage(const Image& image);
bool isJpeg(const QByteArray& bytes);

/// Writes atomically, in the format of the extension. Throws an Error that names the file.
void savePicture(const QImage& picture, const QString& path);
bool canSavePicture(const QString& path);

/// A copy in which `change` has rewritten the four bytes of each pixel.
template <typename Change> ImagePtr mapPixels(const Image& image, const Change& change) {
    QImage pixels = image.pixels.copy();
    for (int y = 0; y < pixels.height(); ++y) {
        auto* const row = reinterpret_cast<glm::u8vec4*>(pixels.scanLine(y));
        for (int x = 0; x < pixels.width(); ++x) {
            row[x] = change(row[x], x, y);
        }
    }
    return std::make_shared<const Image>(Image{image.path, {}, pixels});
}

inline std::uint8_t toByte(float fraction) {
    return static_cast<std::uint8_t>(std::lround(saturate(fraction) * 255));
}

} // namespace facetry
