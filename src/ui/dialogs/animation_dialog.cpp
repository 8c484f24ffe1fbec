#include "io/document/document_format.h"
#include "io/film/film_writer.h"
#include "io/support/own_command.h"
#include "io/support/staging.h"
#include "scene/film.h"
#include "scene/limits.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/prompts.h"
#include "ui_animation_dialog.h"

#include <QStandardItemModel>

namespace facetry {
namespace {

/// In the order of the form's items.
enum class Motion { Turntable, Clip, Both };
constexpr std::array FilmEndings{".gif", "-%03d.png", ".mp4", ".webm"};

struct Shoot {
    Project project;
    FilmPlan plan;
    QSize size;
    int framesPerSecond;
    bool keepInView;
};

/// `render` draws it from a document, so that the window stays free.
void writeFilm(Shoot shoot, const QString& path, Progress& progress) {
    const Staging staging(path);
    const QTemporaryDir folder;
    const QString document = folder.filePath(QString("scene.") + DocumentExtension);
    if (shoot.keepInView) {
        const double aspect = static_cast<double>(shoot.size.width()) / shoot.size.height();
        shoot.project.look.camera =
            CameraSetup::of(Film(shoot.project, shoot.plan, aspect, Framing::Refit).cameraAt(0));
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

void enableRow(QComboBox& box, int row, bool enabled) {
    qobject_cast<QStandardItemModel*>(box.model())->item(row)->setEnabled(enabled);
}

class AnimationDialog : public Form<Ui::AnimationDialog, QDialog> {
public:
    explicit AnimationDialog(const Workbench& bench) : Form(&bench.window), m_bench(bench) {
        setAttribute(Qt::WA_DeleteOnClose);
        const Document& document = bench.document;
        for (const Motion motion : {Motion::Clip, Motion::Both}) {
            enableRow(*ui().motion, static_cast<int>(motion), !document.scene().clips.empty());
        }
        const bool video = !findFfmpeg().isEmpty();
        for (const FilmFormat format : {FilmFormat::Mp4, FilmFormat::WebM}) {
            enableRow(*ui().filmFormat, static_cast<int>(format), video);
        }
        ui().needsFfmpeg->setVisible(!video);
        const QSize size = bench.viewport.pixelSize().scaled(720, 720, Qt::KeepAspectRatio);
        ui().filmWidth->setMaximum(limits::ImageSide);
        ui().filmHeight->setMaximum(limits::ImageSide);
        ui().filmWidth->setValue(size.width() / 2 * 2);
        ui().filmHeight->setValue(size.height() / 2 * 2);
        ui().rate->setMaximum(limits::FramesPerSecond);
        ui().clear->setChecked(document.look().background.a == 0);
        connect(ui().motion, &QComboBox::currentIndexChanged, this, [this] {
            ui().seconds->setValue(motion() == Motion::Turntable ? 4
                                                                 : m_bench.document.scene().clips[clip()].seconds());
        });
        connect(ui().filmFormat, &QComboBox::currentIndexChanged, this,
                [this] { ui().clear->setEnabled(format() != FilmFormat::Mp4); });
        ui().motion->setCurrentIndex(
            static_cast<int>(document.playhead().clip != NoIndex ? Motion::Clip : Motion::Turntable));
        connect(this, &QDialog::accepted, this, &AnimationDialog::choosePath);
    }

private:
    Motion motion() const { return static_cast<Motion>(ui().motion->currentIndex()); }
    FilmFormat format() const { return static_cast<FilmFormat>(ui().filmFormat->currentIndex()); }
    Index clip() const { return m_bench.document.playhead().clip != NoIndex ? m_bench.document.playhead().clip : 0; }

    /// The model as it is shown, with no clip but the one that is to play.
    Shoot shoot() const {
        const bool plays = motion() != Motion::Turntable;
        Project project = m_bench.document.snapshot();
        Playhead playhead = m_bench.document.playhead();
        playhead.clip = plays ? NoIndex : playhead.clip;
        const std::vector<Clip> clips = plays ? std::vector{project.scene.clips[clip()]} : std::vector<Clip>();
        project.scene = posedAt(project.scene, playhead);
        project.scene.clips = clips;
        glm::vec4& background = project.look.background;
        background =
            ui().clear->isChecked() && ui().clear->isEnabled() ? glm::vec4(0) : glm::vec4(glm::vec3(background), 1);
        const int frames = std::clamp(qRound(ui().seconds->value() * ui().rate->value()), 1, limits::Frames);
        return {project,
                {frames, motion() != Motion::Clip, plays ? 0 : NoIndex},
                {ui().filmWidth->value(), ui().filmHeight->value()},
                ui().rate->value(),
                ui().keepInView->isChecked()};
    }

    void choosePath() {
        const QString ending = FilmEndings.at(static_cast<size_t>(format()));
        askSavePath(&m_bench.window, windowTitle(),
                    {fileFilter(ui().filmFormat->currentText(), {"*." + ending.section('.', -1)})},
                    suggestedPath(m_bench.document.origin(), ending),
                    [bench = m_bench, wanted = shoot()](QString path) {
                        // Frames need a place for their numbers.
                        path = filmFormatOf(path)
                                   ? path
                                   : path.section('.', 0, -2) + FilmEndings[static_cast<size_t>(FilmFormat::Frames)];
                        const auto write = [bench, wanted, path] {
                            writeInBackground(bench, path, std::bind_front(writeFilm, wanted, path));
                        };
                        const QFileInfo file(path);
                        const QString first = file.dir().filePath(frameName(file.fileName(), 0));
                        if (filmFormatOf(path) == FilmFormat::Frames && QFile::exists(first)) {
                            askToReplace(&bench.window, first, write);
                        } else {
                            write();
                        }
                    });
    }

    Workbench m_bench;
};

} // namespace

void showAnimationDialog(const Workbench& bench) {
    (new AnimationDialog(bench))->open();
}

} // namespace facetry
