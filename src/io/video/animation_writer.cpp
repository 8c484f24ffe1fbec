#include "io/video/animation_writer.h"

#include "io/images/images.h"
#include "io/support/files.h"
#include "io/support/staging.h"
#include "io/video/gif_writer.h"

#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

namespace facetry {
namespace {

QRegularExpressionMatch findNumberPlace(const QString& name) {
    static const QRegularExpression place("%%(*SKIP)(*FAIL)|%0?([1-9]?)d");
    return place.match(name);
}

/// What stands before and after the number.
std::pair<QString, QString> textsAround(const QRegularExpressionMatch& place, const QString& pattern) {
    return {pattern.left(place.capturedStart()).replace("%%", "%"),
            pattern.mid(place.capturedEnd()).replace("%%", "%")};
}

class FrameWriter : public AnimationWriter {
public:
    explicit FrameWriter(const QString& path) : m_pattern(QFileInfo(path).fileName()), m_staging(path) {}

    void add(const QImage& frame) override {
        m_staging.add(frameName(m_pattern, m_count++), [&](const QString& path) { savePicture(frame, path); });
    }
    void finish(Progress& /*progress*/) override { m_staging.commit(); }

private:
    QString m_pattern;
    Staging m_staging;
    int m_count = 0;
};

class VideoWriter : public AnimationWriter {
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
        // The tags are set on the frames, since ffmpeg 7 takes them from there and ignores the encoder's options.
        const QString colors = "-vf scale=ceil(iw/2)*2:ceil(ih/2)*2:out_color_matrix=bt709,"
                               "setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1";
        const QString codec = animationFormatOf(path) == AnimationFormat::Mp4
                                  ? "-c:v libx264 -pix_fmt yuv420p -crf 18 -movflags +faststart"
                                  : "-c:v libvpx-vp9 -pix_fmt yuva420p -crf 26 -b:v 0 -cpu-used 4";
        m_ffmpeg.start(findFfmpeg(), (input + ' ' + colors + ' ' + codec).split(' ') << output());
    }

    void add(const QImage& frame) override {
        const QImage pixels = frame.convertToFormat(QImage::Format_RGBA8888);
        ++m_frames;
        m_ffmpeg.write(reinterpret_cast<const char*>(pixels.constBits()), pixels.sizeInBytes());
        while (m_ffmpeg.bytesToWrite() > 0) {
            if (!m_ffmpeg.waitForBytesWritten(-1)) {
                fail();
            }
        }
    }

    void finish(Progress& progress) override {
        m_ffmpeg.closeWriteChannel();
        waitForSuccess(progress);
        // It lists each packet of the file on a line of its own.
        m_ffmpeg.start(findFfmpeg(), {"-v", "error", "-nostdin", "-i", output(), "-c", "copy", "-f", "framecrc", "-"});
        waitForSuccess(progress);
        if (m_ffmpeg.readAllStandardOutput().count("\n0,") < m_frames) {
            throw WriteError(m_path, Text::tr("ffmpeg left the video unfinished. The disk may be full."));
        }
        m_staging.commit();
    }

private:
    QString output() const { return "file:" + m_staging.pathOf(QFileInfo(m_path).fileName()); }

    void waitForSuccess(const Progress& progress) {
        while (m_ffmpeg.state() != QProcess::NotRunning && !m_ffmpeg.waitForFinished(50)) {
            progress.check();
        }
        // On a full disk it exits with 0, and only prints the error.
        m_ffmpeg.setReadChannel(QProcess::StandardError);
        const bool diskFailed = m_ffmpeg.peek(m_ffmpeg.bytesAvailable()).contains("Error ");
        if (m_ffmpeg.exitStatus() != QProcess::NormalExit || m_ffmpeg.exitCode() != 0 || diskFailed) {
            fail();
        }
    }

    [[noreturn]] void fail() {
        m_ffmpeg.waitForFinished();
        const QString said = QString::fromUtf8(m_ffmpeg.readAllStandardError()).simplified();
        throw WriteError(m_path, "ffmpeg: " + (said.isEmpty() ? m_ffmpeg.errorString() : said));
    }

    QString m_path;
    int m_frames = 0;
    Staging m_staging;
    QProcess m_ffmpeg; ///< It is ended before its folder goes.
};

} // namespace

std::optional<AnimationFormat> animationFormatOf(const QString& path) {
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    if (suffix == "gif") {
        return AnimationFormat::Gif;
    }
    if (suffix == "mp4" || suffix == "webm") {
        return suffix == "mp4" ? AnimationFormat::Mp4 : AnimationFormat::WebM;
    }
    return findNumberPlace(file.fileName()).hasMatch() && canSavePicture(path) ? std::optional(AnimationFormat::Frames)
                                                                               : std::nullopt;
}

QString frameName(const QString& pattern, int frame) {
    const QRegularExpressionMatch place = findNumberPlace(pattern);
    const QString number = QString::number(frame).rightJustified(place.captured(1).toInt(), '0');
    const auto [before, after] = textsAround(place, pattern);
    return before + number + after;
}

QString escapedForFrames(QString text) {
    return text.replace('%', "%%");
}

QStringList existingFrames(const QString& path, int frames) {
    if (animationFormatOf(path) != AnimationFormat::Frames) {
        return {};
    }
    const QDir folder = QFileInfo(path).dir();
    const QString pattern = QFileInfo(path).fileName();
    const auto [before, after] = textsAround(findNumberPlace(pattern), pattern);
    QStringList paths;
    for (const QString& name : folder.entryList(QDir::Files | QDir::Hidden)) {
        const int frame = name.mid(before.size(), name.size() - before.size() - after.size()).toInt();
        if (frame >= 0 && frame < frames && name.compare(frameName(pattern, frame), Qt::CaseInsensitive) == 0) {
            paths << folder.filePath(frameName(pattern, frame));
        }
    }
    return paths;
}

QStringList staleFrameWarnings(const QString& path, int frames) {
    const QFileInfo pattern(path);
    if (animationFormatOf(path) != AnimationFormat::Frames) {
        return {};
    }
    int end = frames;
    while (pattern.dir().exists(frameName(pattern.fileName(), end))) {
        ++end;
    }
    if (end == frames) {
        return {};
    }
    return {Text::tr("Older frames lie beside the new ones, from %1 to %2.")
                .arg(frameName(pattern.fileName(), frames), frameName(pattern.fileName(), end - 1))};
}

QString findFfmpeg() {
    return QStandardPaths::findExecutable("ffmpeg");
}

std::unique_ptr<AnimationWriter> AnimationWriter::open(const QString& path, const QSize& size, double framesPerSecond) {
    switch (animationFormatOf(path).value()) {
    case AnimationFormat::Gif: return std::make_unique<GifWriter>(path, size, framesPerSecond);
    case AnimationFormat::Frames: return std::make_unique<FrameWriter>(path);
    case AnimationFormat::Mp4:
    case AnimationFormat::WebM: break;
    }
    return std::make_unique<VideoWriter>(path, size, framesPerSecond);
}

} // namespace facetry
