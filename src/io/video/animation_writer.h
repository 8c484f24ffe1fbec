#pragma once

#include "base/progress.h"

#include <QImage>

#include <memory>
#include <optional>

namespace facetry {

enum class AnimationFormat { Gif, Frames, Mp4, WebM };

/// Frames are images whose name has a place for their number, such as %03d. In such a name, %% is a per cent sign.
std::optional<AnimationFormat> animationFormatOf(const QString& path);
/// The name of one of the numbered frames.
QString frameName(const QString& pattern, int frame);
/// Makes text stand for itself in such a name.
QString escapedForFrames(QString text);
/// The files that so many numbered frames would replace.
QStringList existingFrames(const QString& path, int frames);
/// Says so if frames of an earlier, longer animation lie beside those at `path`.
QStringList staleFrameWarnings(const QString& path, int frames);
/// Empty if it is not installed. MP4 and WebM need it.
QString findFfmpeg();

/// Takes pictures of one size. Nothing appears at the path until finish(). Calls throw an Error that names it.
class AnimationWriter {
public:
    AnimationWriter() = default;
    virtual ~AnimationWriter() = default;
    Q_DISABLE_COPY_MOVE(AnimationWriter)

    /// The path must be of a AnimationFormat.
    static std::unique_ptr<AnimationWriter> open(const QString& path, const QSize& size, double framesPerSecond);

    virtual void add(const QImage& frame) = 0;
    virtual void finish(Progress& progress) = 0;
};

} // namespace facetry
