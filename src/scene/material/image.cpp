#include "scene/material/image.h"

#include "base/errors.h"

namespace facetry {

Image::Image(QString path, QByteArray encoded, Decode decode, KeptImage kept, const Header& header)
    : path(std::move(path)), encoded(std::move(encoded)), kept(std::move(kept)), m_decode(std::move(decode)),
      m_header(header) {}

ImagePtr Image::ofPixels(const QString& path, const QImage& pixels) {
    auto image = std::make_shared<const Image>(path, QByteArray(), [pixels] { return pixels; });
    image->decoded();
    return image;
}

ImagePtr Image::without(const QString& path, const QString& cause, const QByteArray& encoded, const KeptImage& kept) {
    auto image = std::make_shared<const Image>(
        path, encoded, [cause]() -> QImage { throw Error(cause); }, kept);
    image->decoded();
    return image;
}

Image::Decoded Image::decodeNow() const {
    try {
        return {m_decode(), {}};
    } catch (const std::exception& failure) {
        return {{}, describe(failure)};
    }
}

const Image::Decoded& Image::decoded() const {
    return m_decoded.get([this] { return decodeNow(); });
}

QImage Image::pixelsOnce() const {
    if (isDecoded()) {
        return pixels();
    }
    Decoded result = decodeNow();
    if (result.pixels.isNull()) {
        // A failure is kept, for warning().
        return m_decoded.get([&] { return result; }).pixels;
    }
    return std::move(result.pixels);
}

QString Image::warning() const {
    const QString sentence = encoded.isEmpty() ? Text::tr("The texture \"%1\" is missing: %2")
                                               : Text::tr("The texture \"%1\" cannot be shown: %2");
    return sentence.arg(path, failure());
}

size_t Image::byteSize() const {
    return static_cast<size_t>(encoded.size() + (m_decoded.ready() ? pixels().sizeInBytes() : 0));
}

} // namespace facetry
