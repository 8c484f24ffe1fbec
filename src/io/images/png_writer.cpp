#include "io/images/png_writer.h"

#include <QScopeGuard>
#include <QtEndian>
#include <zlib.h>

#include <span>

namespace facetry {
namespace {

QByteArray bigEndian(quint32 number) {
    QByteArray bytes(sizeof number, '\0');
    qToBigEndian(number, bytes.data());
    return bytes;
}

void writeChunk(QIODevice& device, const QByteArray& type, const QByteArray& data) {
    const QByteArray checked = type + data;
    const uLong sum = crc32(0, reinterpret_cast<const Bytef*>(checked.constData()), static_cast<uInt>(checked.size()));
    device.write(bigEndian(static_cast<quint32>(data.size())) + checked + bigEndian(static_cast<quint32>(sum)));
}

/// Each pixel less the one to its left, which makes runs of zeros of a backdrop or a facet.
void filterRow(std::span<const QRgb> pixels, bool alpha, std::span<Bytef> row) {
    constexpr Bytef SubFilter = 1;
    Bytef* out = row.data();
    *out++ = SubFilter;
    QRgb left = 0;
    for (const QRgb pixel : pixels) {
        *out++ = static_cast<Bytef>(qRed(pixel) - qRed(left));
        *out++ = static_cast<Bytef>(qGreen(pixel) - qGreen(left));
        *out++ = static_cast<Bytef>(qBlue(pixel) - qBlue(left));
        if (alpha) {
            *out++ = static_cast<Bytef>(qAlpha(pixel) - qAlpha(left));
        }
        left = pixel;
    }
}

} // namespace

void writePng(const QImage& picture, QIODevice& device) {
    const bool alpha = picture.hasAlphaChannel();
    const QImage pixels = picture.convertToFormat(alpha ? QImage::Format_ARGB32 : QImage::Format_RGB32);
    z_stream stream{};
    if (pixels.isNull() || deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS, MAX_MEM_LEVEL, Z_RLE) != Z_OK) {
        throw std::bad_alloc();
    }
    const auto release = qScopeGuard([&] { deflateEnd(&stream); });
    device.write("\x89PNG\r\n\x1a\n");
    const QByteArray eightBits(alpha ? "\x08\x06\0\0\0" : "\x08\x02\0\0\0", 5);
    writeChunk(device, "IHDR", bigEndian(pixels.width()) + bigEndian(pixels.height()) + eightBits);
    const auto width = static_cast<size_t>(pixels.width());
    std::vector<Bytef> row(1 + width * (alpha ? 4 : 3));
    QByteArray packed(1 << 16, '\0');
    for (int y = 0; y < pixels.height(); ++y) {
        filterRow({reinterpret_cast<const QRgb*>(pixels.constScanLine(y)), width}, alpha, row);
        stream.next_in = row.data();
        stream.avail_in = static_cast<uInt>(row.size());
        do {
            stream.next_out = reinterpret_cast<Bytef*>(packed.data());
            stream.avail_out = static_cast<uInt>(packed.size());
            deflate(&stream, y + 1 < pixels.height() ? Z_NO_FLUSH : Z_FINISH);
            if (stream.avail_out < packed.size()) {
                writeChunk(device, "IDAT", packed.chopped(stream.avail_out));
            }
        } while (stream.avail_out == 0);
    }
    writeChunk(device, "IEND", {});
}

} // namespace facetry
