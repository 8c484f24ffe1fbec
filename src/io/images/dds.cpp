#include "io/images/dds.h"

#include "io/support/files.h"

#include <QtEndian>
#include <squish.h>

namespace facetry {

DdsFile::DdsFile(QByteArray bytes) : m_bytes(std::move(bytes)) {
    constexpr quint32 Longest = 1U << 16U;
    m_size =
        QSize(static_cast<int>(std::min(numberAt(16), Longest)), static_cast<int>(std::min(numberAt(12), Longest)));
    chooseFormat();
    const qint64 blocks = qint64{(m_size.width() + 3) / 4} * ((m_size.height() + 3) / 4);
    const qint64 needed = m_blocks != 0 ? blocks * (m_blocks == squish::kDxt1 ? 8 : 16)
                                        : qint64{m_size.width()} * m_size.height() * m_pixelBytes;
    if (m_size.isEmpty() || needed > m_bytes.size() - m_start) {
        throw cutOff();
    }
}

quint32 DdsFile::numberAt(qsizetype offset) const {
    if (offset + 4 > m_bytes.size()) {
        throw cutOff();
    }
    return qFromLittleEndian<quint32>(m_bytes.constData() + offset);
}

void DdsFile::chooseFormat() {
    constexpr quint32 HasAlpha = 0x1;
    constexpr quint32 HasCode = 0x4;
    constexpr quint32 IsGrey = 0x20000;
    if (const quint32 flags = numberAt(80); (flags & HasCode) == 0 && numberAt(88) >= 8 && numberAt(88) <= 32) {
        const bool grey = (flags & IsGrey) != 0;
        m_pixelBytes = numberAt(88) / 8;
        m_masks = {numberAt(92), numberAt(grey ? 92 : 96), numberAt(grey ? 92 : 100),
                   (flags & HasAlpha) != 0 ? numberAt(104) : 0};
        return;
    }
    QByteArray code = m_bytes.mid(84, 4);
    if (code == "DX10") {
        m_start += 20;
        code = "DXGI " + QByteArray::number(numberAt(128));
    }
    const auto is = [&](const QByteArray& names) { return names.split(',').contains(code); };
    for (const auto& [names, flag] :
         {std::pair("DXT1,DXGI 71,DXGI 72", squish::kDxt1), std::pair("DXT2,DXT3,DXGI 74,DXGI 75", squish::kDxt3),
          std::pair("DXT4,DXT5,DXGI 77,DXGI 78", squish::kDxt5)}) {
        m_blocks = is(names) ? flag : m_blocks;
    }
    if (is("DXGI 28,DXGI 29")) {
        m_masks = {0xff, 0xff00, 0xff0000, 0xff000000};
    } else if (is("DXGI 87,DXGI 91")) {
        m_masks = {0xff0000, 0xff00, 0xff, 0xff000000};
    } else if (m_blocks == 0) {
        throw Error(
            Text::tr("Of DDS, only BC1 to BC3 and plain pixels can be read, not %1.").arg(QString::fromLatin1(code)));
    }
}

QImage DdsFile::read() const {
    QImage image(m_size, QImage::Format_RGBA8888);
    const char* data = m_bytes.constData() + m_start;
    if (!image.isNull() && m_blocks != 0) {
        squish::DecompressImage(image.bits(), m_size.width(), m_size.height(), data, m_blocks);
    }
    for (qsizetype at = 0; m_blocks == 0 && at < image.sizeInBytes(); at += 4, data += m_pixelBytes) {
        std::array<char, 4> bytes{};
        std::copy_n(data, m_pixelBytes, bytes.begin());
        const auto bits = qFromLittleEndian<quint32>(bytes.data());
        std::ranges::transform(m_masks, image.bits() + at, [bits](quint32 mask) {
            return static_cast<uchar>(mask != 0 ? quint64{bits & mask} * 255 / mask : 255);
        });
    }
    return image;
}

} // namespace facetry
