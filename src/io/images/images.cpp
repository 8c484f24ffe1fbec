#include "io/images/images.h"

#include "base/errors.h"
#include "base/limits.h"
#include "base/parallel.h"
#include "io/images/dds.h"
#include "io/images/jpeg_reader.h"
#include "io/images/png_writer.h"
#include "io/support/files.h"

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

void refuseKtx2(const QByteArray& bytes) {
    if (mimeTypeOf(bytes) == "image/ktx2") {
        throw Error(Text::tr("KTX2 images cannot be decoded. A glTF export keeps it."));
    }
}

/// Qt reads neither compressed TGA files nor those without a footer, nor PSD.
class StbFile {
public:
    explicit StbFile(const QByteArray& bytes)
        : m_data(reinterpret_cast<const stbi_uc*>(bytes.constData())),
          m_length(static_cast<int>(std::min<qsizetype>(bytes.size(), std::numeric_limits<int>::max()))) {}

    /// Invalid if it cannot be read.
    QSize size() const {
        QSize size;
        int channels = 0;
        if (stbi_info_from_memory(m_data, m_length, &size.rwidth(), &size.rheight(), &channels) == 0) {
            return {};
        }
        checkSize(size);
        // stb pads a cut file with zeros. Run-length coding holds at most 128 pixels in two bytes.
        return qint64{size.width()} * size.height() > qint64{m_length} * 64 ? QSize() : size;
    }

    QImage read() const {
        QSize whole = size();
        int channels = 0;
        stbi_uc* const pixels =
            whole.isValid() ? stbi_load_from_memory(m_data, m_length, &whole.rwidth(), &whole.rheight(), &channels, 4)
                            : nullptr;
        return pixels != nullptr
                   ? QImage(pixels, whole.width(), whole.height(), QImage::Format_RGBA8888, stbi_image_free, pixels)
                   : QImage();
    }

private:
    const stbi_uc* m_data;
    int m_length;
};

class ImageFile {
public:
    explicit ImageFile(const QByteArray& bytes) : m_reader(&m_buffer), m_stb(bytes) {
        static const bool limitRaised =
            (QImageReader::setAllocationLimit(static_cast<int>(limits::TexturePixels * 8 >> 20)), true);
        Q_UNUSED(limitRaised)
        // Qt 6.8 refuses a WebP file of under 40 bytes, which is what one of a single colour takes.
        m_buffer.setData(bytes.startsWith("RIFF") ? bytes.leftJustified(40, '\0') : bytes);
        m_format = m_reader.format();
    }

    Image::Header checkedHeader() const {
        refuseKtx2(m_buffer.data());
        Image::Header header{{}, false};
        if (isDds()) {
            header.size = DdsFile(m_buffer.data()).size();
        } else if (suitsQt()) {
            header = {m_reader.size(),
                      m_format == "jpeg" || (m_format == "png" && m_reader.imageFormat() == QImage::Format_RGB32)};
        } else if (header.size = m_stb.size(); !header.size.isValid()) {
            fail();
        }
        checkSize(header.size);
        return header;
    }

    QImage read() {
        if (isDds()) {
            return DdsFile(m_buffer.data()).read();
        }
        if (QImage pixels = m_format == "jpeg" ? readJpeg(m_buffer.data()) : QImage(); !pixels.isNull()) {
            return pixels;
        }
        const QSize size = suitsQt() ? m_reader.size() : m_stb.size();
        QImage pixels = suitsQt() ? m_reader.read() : QImage();
        if (pixels.isNull() && m_format != "png" && m_format != "jpeg") {
            pixels = m_stb.read();
        }
        pixels.convertTo(QImage::Format_RGBA8888);
        // The decoders do not say why they failed.
        if (pixels.isNull() && !size.isEmpty() && QImage(size, QImage::Format_RGBA8888).isNull()) {
            throw std::bad_alloc();
        }
        if (pixels.isNull()) {
            fail();
        }
        return pixels;
    }

private:
    bool isDds() const { return m_buffer.data().startsWith("DDS "); }
    /// An SVG file could pull in other files.
    bool suitsQt() const { return !m_format.isEmpty() && !m_format.startsWith("svg") && m_format != "tga"; }
    [[noreturn]] static void fail() { throw Error(Text::tr("It is not an image that can be read.")); }

    QBuffer m_buffer;
    QImageReader m_reader;
    StbFile m_stb;
    QByteArray m_format;
};

QByteArray formatOf(const QString& path) {
    const QByteArray suffix = QFileInfo(path).suffix().toLower().toUtf8();
    return suffix.isEmpty() ? "png" : suffix;
}

} // namespace

ImagePtr openImage(const QString& path, const QByteArray& bytes, const KeptImage& kept) {
    try {
        return std::make_shared<const Image>(
            path, bytes, [bytes] { return ImageFile(bytes).read(); }, kept, ImageFile(bytes).checkedHeader());
    } catch (const Error& error) {
        return Image::without(path, error.message(), bytes, kept);
    }
}

ImagePtr openImageFile(const QString& name, const QString& path, const KeptImage& kept) {
    try {
        return path.isEmpty() ? Image::without(name, Text::tr("The file was not found."), {}, kept)
                              : openImage(name, readFile(path), kept);
    } catch (const Error& error) {
        return Image::without(name, error.message(), {}, kept);
    }
}

void decodeImages(std::span<const ImagePtr> images) {
    std::mutex oneLargeAtATime;
    forEachInParallel(images.size(), [&](size_t at) {
        const auto turn = images[at]->isLarge() ? std::unique_lock(oneLargeAtATime) : std::unique_lock<std::mutex>();
        images[at]->pixelsBriefly();
    });
}

ImagePtr loadImage(const QString& path) {
    try {
        ImagePtr image = openImage(path, readFile(path));
        if (image->pixels().isNull()) {
            throw Error(image->failure());
        }
        return image;
    } catch (const std::exception& failure) {
        throw Error(Text::tr("Cannot open %1: %2").arg(QDir::toNativeSeparators(path), describe(failure)));
    }
}

QStringList imagePatterns() {
    QStringList patterns{"*.dds", "*.tga", "*.psd"};
    for (const QByteArray& format : QImageReader::supportedImageFormats()) {
        if (!format.startsWith("svg")) {
            patterns << "*." + QString::fromLatin1(format);
        }
    }
    patterns.removeDuplicates();
    return patterns;
}

QByteArray encodeImage(const Image& image) {
    if (isJpeg(image.encoded) || mimeTypeOf(image.encoded) == "image/png") {
        return image.encoded;
    }
    if (image.pixels().isNull()) {
        throw Error(image.warning());
    }
    QBuffer buffer;
    if (!image.pixels().save(&buffer, "png", QuickPng)) {
        throw Error(Text::tr("There is not enough memory."));
    }
    return buffer.data();
}

bool isJpeg(const QByteArray& bytes) {
    return mimeTypeOf(bytes) == "image/jpeg";
}

QString mimeTypeOf(const QByteArray& bytes) {
    struct Signature {
        qsizetype offset;
        QByteArrayView mark;
        const char* type;
    };
    for (const auto& [offset, mark, type] :
         {Signature{0, "\x89PNG", "image/png"}, Signature{0, "\xFF\xD8", "image/jpeg"},
          Signature{8, "WEBP", "image/webp"}, Signature{1, "KTX 20", "image/ktx2"},
          Signature{4, "ftypavif", "image/avif"}, Signature{0, "DDS ", "image/vnd-ms.dds"}}) {
        if (bytes.mid(offset, mark.size()).startsWith(mark)) {
            return type;
        }
    }
    return {};
}

bool canSavePicture(const QString& path) {
    return formatOf(path) == "png" || QImageWriter::supportedImageFormats().contains(formatOf(path));
}

void savePicture(const QImage& picture, const QString& path) {
    constexpr int FineLossy = 95;
    OutputFiles files;
    QIODevice& file = files.open(path);
    if (formatOf(path) == "png") {
        writePng(picture, file);
    } else {
        QImageWriter writer(&file, formatOf(path));
        writer.setQuality(FineLossy);
        if (!writer.write(picture)) {
            files.check();
            throw WriteError(path, writer.errorString());
        }
    }
    files.commit();
}

} // namespace facetry
