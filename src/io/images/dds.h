#pragma once

#include <QImage>

#include <array>

namespace facetry {

/// The first picture of a DDS file. Both throw an Error with the cause.
class DdsFile {
public:
    explicit DdsFile(QByteArray bytes);

    QSize size() const { return m_size; }
    QImage read() const;

private:
    quint32 numberAt(qsizetype offset) const;
    void chooseFormat();

    QByteArray m_bytes;
    QSize m_size;
    qsizetype m_start = 128;
    int m_blocks = 0; ///< squish's flag, for a compressed one.
    qsizetype m_pixelBytes = 4;
    std::array<quint32, 4> m_masks{};
};

} // namespace facetry
