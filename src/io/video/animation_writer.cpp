#include "io/film/film_writer.h"

#include "io/film/gif_writer.h"
#include "io/images/images.h"
#include "io/support/files.h"
#include "io/support/staging.h"

#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

namespace facetry {
namespace {

QRegularExpressionMatch findNumberPlace(const QString& name) {
    static const QRegularExpression place("%0?([1-9]?)d");
    return place.match(name);
}

class FrameWriter : public FilmWriter {
public:
    explicit FrameWriter(const QString& path) : m_pattern(QFileInfo(path).fileName()), m_staging(path) {}

    void add(const QImage& frame) override { savePicture(frame, m_staging.pathOf(frameName(m_pattern, m_count++))); }
    void finish(Progress& /*progress*/) override { m_staging.commit(); }

private:
    QString m_pattern;
    Staging m_staging;
    int m_count = 0;
};

class VideoWriter : public FilmWriter {
public:
    VideoWriter(const QString& path, const QSize& size, double framesPerSecond) : m_path(path), m_staging(path) {
        if (findFfmpeg().isEmpty()) {
            throw WriteError(
                path, Text::tr("Video needs ffmpeg, which is not installed. GIF and PNG frames work without it."));
        }
        const QString input = QString("-v error -f rawvideo -pix_fmt rgba -s %1x%2 -r %3 -i -")
                                  .arg(size.width())
                                  .arg(size.height())
                                  .arg(framesPerSecond);
        // Players want even sides and BT.709. WebM keeps a transparent background.
        const QString colors =
            "-vf scale=ceil(iw/2)*2:ceil(ih/2)*2:out_color_matrix=bt709 -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1";
        const QString codec = filmFormatOf(path) == FilmFormat::Mp4 ? "-pix_fmt yuv420p -crf 18 -movflags +faststart"
                                                                    : "-pix_fmt yuva420p -crf 26 -b:v 0 -cpu-used 4";
        const QString output = "file:" + m_staging.pathOf(QFileInfo(path).fileName());
        m_ffmpeg.start(findFfmpeg(), (input + ' ' + colors + ' ' + codec).split(' ') << output);
    }

    void add(const QImage& frame) override {
        const QImage pixels = frame.convertToFormat(QImage::Format_RGBA8888);
        m_ffmpeg.write(reinterpret_cast<const char*>(pixels.constBits()), pixels.sizeInBytes());
        while (m_ffmpeg.bytesToWrite() > 0) {
            if (!m_ffmpeg.waitForBytesWritten(-1)) {
                fail();
            }
        }
    }

    void finish(Progress& progress) override {
        m_ffmpeg.closeWriteChannel();
        while (m_ffmpeg.state() != QProcess::NotRunning && !m_ffmpeg.waitForFinished(50)) {
            progress.check();
        }
        if (m_ffmpeg.exitStatus() != QProcess::NormalExit || m_ffmpeg.exitCode() != 0) {
            fail();
        }
        m_staging.commit();
    }

private:
    [[noreturn]] void fail() {
        m_ffmpeg.waitForFinished();
        const QString said = QString::fromUtf8(m_ffmpeg.readAllStandardError()).simplified();
        throw WriteError(m_path, "ffmpeg: " + (said.isEmpty() ? m_ffmpeg.errorString() : said));
    }

    QString m_path;
    Staging m_staging;
    QProcess m_ffmpeg; ///< It is ended before its folder goes.
};

} // namespace

std::optional<FilmFormat> filmFormatOf(const QString& path) {
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    if (suffix == "gif") {
        return FilmFormat::Gif;
    }
    if (suffix == "mp4" || suffix == "webm") {
        return suffix == "mp4" ? FilmFormat::Mp4 : FilmFormat::WebM;
    }
    return findNumberPlace(file.fileName()).hasMatch() && canSavePicture(path) ? std::optional(FilmFormat::Frames)
                                                                               : std::nullopt;
}

QString frameName(const QString& pattern, int frame) {
    const QRegularExpressionMatch place = findNumberPlace(pattern);
    const QString number = QString::number(frame).rightJustified(place.captured(1).toInt(), '0');
    return QString(pattern).replace(place.capturedStart(), place.capturedLength(), number);
}

QString findFfmpeg() {
    return QStandardPaths::findExecutable("ffmpeg");
}

std::unique_ptr<FilmWriter> FilmWriter::open(const QString& path, const QSize& size, double framesPerSecond) {
    switch (filmFormatOf(path).value()) {
    case FilmFormat::Gif: return std::make_unique<GifWriter>(path, size, framesPerSecond);
    case FilmFormat::Frames: return std::make_unique<FrameWriter>(path);
    case FilmFormat::Mp4:
    case FilmFormat::WebM: break;
    }
    return std::make_unique<VideoWriter>(path, size, framesPerSecond);
}

} // namespace facetry
