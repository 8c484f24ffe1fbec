#pragma once

#include "io/support/files.h"
#include "io/video/animation_writer.h"
#include "io/video/gif_palette.h"

#include <QTemporaryFile>

namespace facetry {

/// A looping GIF. One palette serves all frames, so that no colour flickers, and they wait in a file until it is known.
class GifWriter : public AnimationWriter {
public:
    GifWriter(const QString& path, const QSize& size, double framesPerSecond);

    void add(const QImage& frame) override;
    void finish(Progress& progress) override;

private:
    std::vector<std::uint8_t> nextIndices();

    QString m_path;
    QSize m_size;
    double m_framesPerSecond;
    OutputFiles m_files;
    QIODevice& m_out;
    QTemporaryFile m_spool;
    GifPalette m_palette;
    int m_count = 0;
    bool m_transparent = false;
};

} // namespace facetry
