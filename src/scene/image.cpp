#include "scene/image.h"

#include "scene/errors.h"

namespace facetry {

Image::Image(QString path, QByteArray encoded, Decode decode, KeptImage kept)
    : path(std::move(path)), encoded(std::move(encoded)), kept(std::move(kept)), m_decode(std::move(decode)) {}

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

const Image::Decoded& Image::decoded() const {
    return m_decoded.get([this] {
        try {
            return Decoded{m_decode(), {}};
        } catch (const std::exception& failure) {
            return Decoded{{}, describe(failure)};
        }
    });
}

size_t Image::byteSize() const {
    return static_cast<size_t>(encoded.size() + (m_decoded.ready() ? pixels().sizeInBytes() : 0));
}

} // namespace facetry
