#include "io/images/images.h"

#include "io/support/files.h"
#include "scene/errors.h"
#include "scene/limits.h"

#include <QBuffer>
#include <QDir>
#include <QFileInfo>
#include <QImageReader>
#include <QImageWriter>

#include <stb_image.h>

namespace facetry {
namespace {

// Qt turns this into zlib's level 1, which is several times faster than the default and little larger.
constexpr int QuickPng = 85;

void checkSize(const QSize& size) {
    if (qint64{size.width()} * size.height() > limits::TexturePixels) {
        throw Error(Text::tr("At %1 by %2 pixels it is over the limit of %3 pixels.")
                        .arg(size.width())
                        .arg(size.height())
                        .arg(limits::TexturePixels));
    }
}

/// Qt reads neither compressed TGA files nor those without a footer, nor PSD.
QImage decodeWithStb(const QByteArray& bytes) {
    const auto* const data = reinterpret_cast<const stbi_uc*>(bytes.constData());
    const int size = static_cast<int>(std::min<qsizetype>(bytes.size(), std::numeric_limits<int>::max()));
    int width = 0;
    int height = 0;
    int channels = 0;
    if (stbi_info_from_memory(data, size, &width, &height, &channels) == 0) {
        return {};
    }
    checkSize({width, height});
    // stb pads a cut file with zeros. Run-length coding holds at most 128 pixels in two bytes.
    if (qint64{width} * height > qint64{size} * 64) {
        return {};
    }
    stbi_uc* const pixels = stbi_load_from_memory(data, size, &width, &height, &channels, 4);
    return pixels != nullptr ? QImage(pixels, width, height, QImage::Format_RGBA8888, stbi_image_free, pixels)
                             : QImage();
}

QByteArray formatOf(const QString& path) {
    const QByteArray suffix = QFileInfo(path).suffix().toLower().toUtf8();
    return suffix.isEmpty() ? "png" : suffix;
}

} // namespace

ImagePtr decodeImage(const QString& path, const QByteArray& bytes) {
    static const bool limitRaised =
        (QImageReader::setAllocationLimit(static_cast<int>(limits::TexturePixels * 8 >> 20)), true);
    Q_UNUSED(limitRaised)
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer);
    const QByteArray format = reader.format();
    QImage pixels;
    // An SVG file could pull in other files.
    if (!format.isEmpty() && !format.startsWith("svg") && format != "tga") {
        checkSize(reader.size());
        pixels = reader.read();
    }
    if (pixels.isNull() && format != "png" && format != "jpeg") {
        pixels = decodeWithStb(bytes);
    }
    pixels.convertTo(QImage::Format_RGBA8888);
    if (pixels.isNull()) {
        throw Error(Text::tr("It is not an image that can be read."));
    }
    return std::make_shared<const Image>(
        Image{path, format == "png" || format == "jpeg" ? bytes : QByteArray(), pixels});
}

ImagePtr loadImage(const QString& path) {
    try {
        return decodeImage(path, readFile(path));
    } catch (const std::exception& failure) {
        throw Error(Text::tr("Cannot open %1: %2").arg(QDir::toNativeSeparators(path), describe(failure)));
    }
}

QStringList imagePatterns() {
    QStringList patterns{"*.tga", "*.psd"};
    for (const QByteArray& format : QImageReader::supportedImageFormats()) {
        if (!format.startsWith("svg")) {
            patterns << "*." + QString::fromLatin1(format);
        }
    }
    patterns.removeDuplicates();
    return patterns;
}

QByteArray encodeImage(const Image& image) {
    QByteArray bytes = image.encoded;
    if (bytes.isEmpty()) {
        QBuffer buffer(&bytes);
        if (!image.pixels.save(&buffer, "png", QuickPng)) {
            throw Error(Text::tr("There is not enough memory."));
        }
    }
    return bytes;
}

bool isJpeg(const QByteArray& bytes) {
    return bytes.startsWith("\xFF\xD8");
}

bool canSavePicture(const QString& path) {
    return formatOf(path) == "png" || QImageWriter::supportedImageFormats().contains(formatOf(path));
}

void savePicture(const QImage& picture, const QString& path) {
    constexpr int FineLossy = 95;
    OutputFiles files;
    QImageWriter writer(&files.open(path), formatOf(path));
    writer.setQuality(formatOf(path) == "png" ? QuickPng : FineLossy);
    if (!writer.write(picture)) {
        throw WriteError(path, writer.errorString());
    }
    files.commit();
}

} // namespace facetry
