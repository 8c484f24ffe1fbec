#include "base/limits.h"
#include "io/document/document_format.h"
#include "io/support/own_command.h"
#include "io/support/staging.h"
#include "io/video/animation_writer.h"
#include "scene/animation/frame_sequence.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/prompts.h"
#include "ui_animation_dialog.h"

#include <QStandardItemModel>

namespace facetry {
namespace {

/// In the order of the form's items.
enum class Movement { Turntable, Clip, Both };
constexpr std::array AnimationEndings{".gif", "-%03d.png", ".mp4", ".webm"};

struct Shoot {
    Project project;
    AnimationPlan plan;
    QSize size;
    int framesPerSecond;
    bool keepInView;
};

/// `render` draws it from a document, so that the window stays free.
void writeAnimation(Shoot shoot, const QString& path, Progress& progress) {
    const Staging staging(path);
    const TemporaryFolder folder;
    const QString document = folder.pathOf(QString("scene.") + DocumentExtension);
    if (shoot.keepInView) {
        const double aspect = static_cast<double>(shoot.size.width()) / shoot.size.height();
        shoot.project.look.camera =
            CameraSetup::of(FrameSequence(shoot.project, shoot.plan, aspect, Framing::Refit).cameraAt(0));
    }
    saveDocument(shoot.project, document, progress);
    QStringList command{"render", document, "--progress", "-o", staging.pathOf(QFileInfo(path).fileName())};
    command << "--size" << QString("%1x%2").arg(shoot.size.width()).arg(shoot.size.height());
    command << "--frames" << QString::number(shoot.plan.frames) << "--fps" << QString::number(shoot.framesPerSecond);
    if (shoot.plan.turntable) {
        command << "--turntable";
    }
    runOwnCommand(shoot.plan.clip != NoIndex ? command << "--clip"
                                                       << "0"
                                             : command,
                  progress);
    staging.commit();
}

void saveAnimation(const Workbench& bench, const Shoot& shoot, QString path) {
    if (const QFileInfo file(path); !animationFormatOf(path)) {
        // Frames need a place for their numbers.
        path = file.dir().filePath(escapedForFrames(file.completeBaseName()) +
                                   AnimationEndings[static_cast<size_t>(AnimationFormat::Frames)]);
    }
    const auto write = [bench, shoot, path] {
        bench.warnings.add(staleFrameWarnings(path, shoot.plan.frames));
        writeInBackground(bench, path, std::bind_front(writeAnimation, shoot, path));
    };
    const QStringList replaced = existingFrames(path, shoot.plan.frames);
    if (replaced.isEmpty()) {
        write();
    } else if (!refuseToOverwriteInput(bench, replaced)) {
        askToReplace(&bench.window,
                     Text::tr("Replace %1 and the frames after it?").arg(QDir::toNativeSeparators(replaced[0])), write);
    }
}

void enableRow(QComboBox& box, int row, bool enabled) {
    qobject_cast<QStandardItemModel*>(box.model())->item(row)->setEnabled(enabled);
}

class AnimationDialog : public Form<Ui::AnimationDialog, QDialog> {
public:
    explicit AnimationDialog(const Workbench& bench) : Form(&bench.window), m_bench(bench) {
        setAttribute(Qt::WA_DeleteOnClose);
        const Document& document = bench.document;
        for (const Movement motion : {Movement::Clip, Movement::Both}) {
            enableRow(*ui().motion, static_cast<int>(motion), !document.scene().clips.empty());
        }
        const bool video = !findFfmpeg().isEmpty();
        for (const AnimationFormat format : {AnimationFormat::Mp4, AnimationFormat::WebM}) {
            enableRow(*ui().animationFormat, static_cast<int>(format), video);
        }
        ui().needsFfmpeg->setVisible(!video);
        const QSize size = bench.viewport.pixelSize().scaled(720, 720, Qt::KeepAspectRatio);
        ui().animationWidth->setMaximum(limits::ImageSide);
        ui().animationHeight->setMaximum(limits::ImageSide);
        ui().animationWidth->setValue(size.width() / 2 * 2);
        ui().animationHeight->setValue(size.height() / 2 * 2);
        ui().rate->setMaximum(limits::FramesPerSecond);
        ui().clear->setChecked(document.look().background.a == 0);
        connect(ui().motion, &QComboBox::currentIndexChanged, this, [this] {
            ui().seconds->setValue(motion() == Movement::Turntable ? 4
                                                                   : m_bench.document.scene().clips[clip()].seconds());
        });
        connect(ui().animationFormat, &QComboBox::currentIndexChanged, this,
                [this] { ui().clear->setEnabled(format() != AnimationFormat::Mp4); });
        ui().motion->setCurrentIndex(
            static_cast<int>(document.playhead().clip != NoIndex ? Movement::Clip : Movement::Turntable));
        connect(this, &QDialog::accepted, this, &AnimationDialog::choosePath);
    }

private:
    Movement motion() const { return static_cast<Movement>(ui().motion->currentIndex()); }
    AnimationFormat format() const { return static_cast<AnimationFormat>(ui().animationFormat->currentIndex()); }
    Index clip() const { return m_bench.document.playhead().clip != NoIndex ? m_bench.document.playhead().clip : 0; }

    /// The model as it is shown, with no clip but the one that is to play.
    Shoot shoot() const {
        const bool plays = motion() != Movement::Turntable;
        Project project = m_bench.document.snapshot();
        Playhead playhead = m_bench.document.playhead();
        playhead.clip = plays ? NoIndex : playhead.clip;
        const std::vector<Clip> clips = plays ? std::vector{project.scene.clips[clip()]} : std::vector<Clip>();
        project.scene = posedAt(project.scene, playhead);
        project.scene.clips = clips;
        if (!project.view.isolated.empty()) {
            project.scene.isolate(project.view.isolated);
        }
        project.look.paint = project.look.paint && !project.view.before;
        glm::vec4& background = project.look.background;
        background =
            ui().clear->isChecked() && ui().clear->isEnabled() ? glm::vec4(0) : glm::vec4(glm::vec3(background), 1);
        const int frames = std::clamp(qRound(ui().seconds->value() * ui().rate->value()), 1, limits::Frames);
        return {project,
                {frames, motion() != Movement::Clip, plays ? 0 : NoIndex},
                {ui().animationWidth->value(), ui().animationHeight->value()},
                ui().rate->value(),
                ui().keepInView->isChecked()};
    }

    void choosePath() {
        const QString ending = AnimationEndings.at(static_cast<size_t>(format()));
        const QFileInfo stem(suggestedPath(m_bench.document.origin(), {}));
        const QString name = format() == AnimationFormat::Frames ? escapedForFrames(stem.fileName()) : stem.fileName();
        askSavePath(&m_bench.window, windowTitle(),
                    {fileFilter(ui().animationFormat->currentText(), {"*." + ending.section('.', -1)})},
                    stem.dir().filePath(name + ending), std::bind_front(saveAnimation, m_bench, shoot()));
    }

    Workbench m_bench;
};

} // namespace

void showAnimationDialog(const Workbench& bench) {
    (new AnimationDialog(bench))->open();
}

} // namespace facetry
