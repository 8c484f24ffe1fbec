#pragma once

#include "scene/progress.h"

#include <QImage>

#include <memory>
#include <optional>

namespace facetry {

enum class FilmFormat { Gif, Frames, Mp4, WebM };

/// Frames are images whose name has a place for their number, such as %03d.
std::optional<FilmFormat> filmFormatOf(const QString& path);
/// The name of one of the numbered frames.
QString frameName(const QString& pattern, int frame);
/// Empty if it is not installed. MP4 and WebM need it.
QString findFfmpeg();

/// Takes pictures of one size. Nothing appears at the path until finish(). Calls throw an Error that names it.
class FilmWriter {
public:
    FilmWriter() = default;
    virtual ~FilmWriter() = default;
    Q_DISABLE_COPY_MOVE(FilmWriter)

    /// The path must be of a FilmFormat.
    static std::unique_ptr<FilmWriter> open(const QString& path, const QSize& size, double framesPerSecond);

    virtual void add(const QImage& frame) = 0;
    virtual void finish(Progress& progress) = 0;
};

} // namespace facetry
