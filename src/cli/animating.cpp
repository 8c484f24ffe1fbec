#include "cli/animating.h"

#include "base/limits.h"
#include "io/import/scene_checks.h"
#include "io/support/files.h"
#include "io/video/animation_writer.h"
#include "scene/animation/frame_sequence.h"

#include <csignal>

namespace facetry {
namespace {

/// Ctrl+C cancels it, so that no half-written files stay behind.
Progress& interruptible() {
    static Progress progress;
    return progress;
}

} // namespace

QList<QCommandLineOption> animationOptions() {
    return {
        {"frames",
         Text::tr("Draw N frames of a whole turn, a whole clip or both, into a .gif, .mp4, .webm or frame-%03d.png."),
         "N"},
        {"turntable", Text::tr("Turn the model once.")},
        {"fps", Text::tr("How many frames are shown in a second. The default is 30."), "RATE"},
        {"progress", Text::tr("Print the share that is done after each frame.")}};
}

AnimationRequest::AnimationRequest(const Arguments& arguments)
    : m_posing(arguments), m_turntable(arguments.has("turntable")), m_reports(arguments.has("progress")) {
    const std::optional<AnimationFormat> format = animationFormatOf(arguments.output());
    const bool asked = m_turntable || arguments.has("frames") || arguments.has("fps");
    // A still picture may have %d in its name.
    m_wanted = asked || (format && format != AnimationFormat::Frames);
    if (arguments.has("frames")) {
        m_frames = arguments.value("frames").toInt();
        if (m_frames < 1 || m_frames > limits::Frames) {
            throw UsageError(Text::tr("--frames needs a whole number from 1 to %1.").arg(limits::Frames));
        }
    }
    if (arguments.has("fps")) {
        m_framesPerSecond = arguments.value("fps").toDouble();
        if (std::isnan(m_framesPerSecond) || m_framesPerSecond < 1 || m_framesPerSecond > limits::FramesPerSecond) {
            throw UsageError(Text::tr("--fps needs a number from 1 to %1.").arg(limits::FramesPerSecond));
        }
    }
    if (m_wanted && !format) {
        throw UsageError(Text::tr("Several frames need a .gif, .mp4 or .webm file, or a name such as frame-%03d.png."));
    }
    if (m_wanted && arguments.has("all-modes")) {
        throw UsageError(Text::tr("--all-modes draws one picture, not several frames."));
    }
}

void AnimationRequest::write(Renderer& renderer, const Loaded& loaded, View view, const QString& path) const {
    const Project& project = loaded.project;
    constexpr double SecondsOfATurn = 4;
    const std::vector<Clip>& clips = project.scene.clips;
    AnimationPlan plan{1, m_turntable, m_posing.clipIn(project.scene), m_posing.seconds()};
    if (!plan.turntable && plan.clip == NoIndex) {
        plan.turntable = clips.empty();
        plan.clip = clips.empty() ? NoIndex : 0;
    }
    const double seconds = plan.clip != NoIndex ? clips[plan.clip].seconds() : SecondsOfATurn;
    plan.frames = m_frames.value_or(qRound(std::clamp<double>(seconds * m_framesPerSecond, 1, limits::Frames)));

    refuseToReplace(existingFrames(path, plan.frames), loaded.inputs);

    Progress& progress = interruptible();
    for (const int signal : {SIGINT, SIGTERM}) {
        static_cast<void>(std::signal(signal, [](int /*signal*/) { interruptible().cancel(); }));
    }
    const std::unique_ptr<AnimationWriter> writer = AnimationWriter::open(path, view.size, m_framesPerSecond);
    const FrameSequence sequence(project, plan, view.aspect());
    view.restBounds = sequence.bounds();
    for (int frame = 0; frame < plan.frames; ++frame) {
        const Project posed = sequence.projectAt(frame);
        checkScene(posed.scene);
        view.camera = sequence.cameraAt(frame);
        renderer.beginFrame();
        writer->add(renderer.picture(posed, view));
        progress.report((frame + 1.0) / plan.frames);
        if (m_reports) {
            printResult(QString::number(progress.fraction(), 'f', 3));
        }
    }
    writer->finish(progress);
    printWarnings(staleFrameWarnings(path, plan.frames));
}

} // namespace facetry
