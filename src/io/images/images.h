#pragma once

#include "scene/material/material.h"

#include <QStringList>

namespace facetry {

/// Reads only the header. If that is not of an image within the limits, the result has no pixels and says why.
ImagePtr openImage(const QString& path, const QByteArray& bytes, const KeptImage& kept = {});
/// The same for the file that `name` was found at. An empty `path` means that it is missing.
ImagePtr openImageFile(const QString& name, const QString& path, const KeptImage& kept = {});

/// On all cores.
void decodeImages(std::span<const ImagePtr> images);

/// Throws an Error that names the file.
ImagePtr loadImage(const QString& path);

/// File name patterns, such as *.png, of the images that can be read.
QStringList imagePatterns();

/// The image as a PNG or JPEG file: the one it came from, if possible.
QByteArray encodeImage(const Image& image);
bool isJpeg(const QByteArray& bytes);
/// The media type of an image file that glTF can hold, or nothing.
QString mimeTypeOf(const QByteArray& bytes);

/// Writes atomically, in the format of the extension. Throws an Error that names the file.
void savePicture(const QImage& picture, const QString& path);
bool canSavePicture(const QString& path);

} // namespace facetry
