#pragma once

#include "geometry/math/color.h"
#include "geometry/mesh/geometry.h"

#include <QByteArray>
#include <QImage>
#include <QJsonObject>
#include <QString>

#include <functional>
#include <memory>

namespace facetry {

class Image;
using ImagePtr = std::shared_ptr<const Image>;

/// What a glTF file said of an image. Nothing for one from elsewhere.
using KeptImage = std::optional<QJsonObject>;

/// An image file, which is decoded when its pixels are first needed.
class Image {
public:
    /// Gives RGBA8888, or throws an Error with the cause.
    using Decode = std::function<QImage()>;

    /// What a file says of itself before it is decoded.
    struct Header {
        QSize size;
        bool opaque;
    };

    Image(QString path, QByteArray encoded, Decode decode, KeptImage kept = {}, const Header& header = {{}, false});
    static ImagePtr ofPixels(const QString& path, const QImage& pixels);
    /// Stands for a file that is missing, or whose bytes cannot be decoded.
    static ImagePtr without(const QString& path, const QString& cause, const QByteArray& encoded = {},
                            const KeptImage& kept = {});

    /// Null if there are none.
    const QImage& pixels() const { return decoded().pixels; }
    /// The same, but they are not kept if they had to be decoded. The GPU then has the only copy.
    QImage pixelsOnce() const;
    /// For one look at them: a large image is not kept.
    QImage pixelsBriefly() const { return isLarge() ? pixelsOnce() : pixels(); }
    bool isLarge() const { return qint64{m_header.size.width()} * m_header.size.height() > qint64{4096} * 4096; }
    bool isDecoded() const { return m_decoded.ready(); }
    /// From the header, where that is known.
    QSize size() const { return m_header.size.isValid() ? m_header.size : pixels().size(); }
    bool mayHaveAlpha() const { return !m_header.opaque; }
    /// For an image that has no pixels.
    QString warning() const;
    /// Why decoding failed, if it did.
    const QString& failure() const { return decoded().failure; }

    /// Whether there are pixels, as far as is known without decoding.
    bool found() const { return !m_decoded.ready() || !pixels().isNull(); }
    size_t byteSize() const;

    const QString path;       ///< As the model or the user named it.
    const QByteArray encoded; ///< The file, unless the pixels were computed.
    const KeptImage kept;

private:
    struct Decoded {
        QImage pixels;
        QString failure;
    };
    Decoded decodeNow() const;
    const Decoded& decoded() const;

    Decode m_decode;
    Header m_header;
    Lazy<Decoded> m_decoded;
};

/// A copy in which `change` has rewritten the four bytes of each pixel.
template <typename Change> ImagePtr mapPixels(const Image& image, const Change& change) {
    QImage pixels = image.pixels().copy();
    for (int y = 0; y < pixels.height(); ++y) {
        auto* const row = reinterpret_cast<glm::u8vec4*>(pixels.scanLine(y));
        for (int x = 0; x < pixels.width(); ++x) {
            row[x] = change(row[x], x, y);
        }
    }
    return Image::ofPixels(image.path, pixels);
}

inline std::uint8_t toByte(float fraction) {
    return static_cast<std::uint8_t>(std::lround(saturate(fraction) * 255));
}

inline glm::u8vec4 toBytes(const glm::vec4& color) {
    return {toByte(color.r), toByte(color.g), toByte(color.b), toByte(color.a)};
}

inline glm::u8vec4 greyPixel(float fraction) {
    return {glm::u8vec3(toByte(fraction)), 255};
}

} // namespace facetry
