#include "io/export/read_back.h"
#include "io/support/files.h"
#include "scene/animation/skeleton.h"
#include "scene/model/measure.h"
#include "scene/paint/back_faces.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/prompts.h"
#include "ui/latest_work.h"
#include "ui/widgets/binder.h"
#include "ui_export_dialog.h"

#include <QDir>
#include <QPushButton>
#include <QSettings>
#include <QStandardItemModel>

namespace facetry {
namespace {

/// In the order of the form's items.
enum class NormalsChoice { Painted, Original, BakedMode };
/// The modes that change an export.
constexpr std::array BakedModes{Mode::FlatPolygon, Mode::FlatTriangle, Mode::FlatDerivative, Mode::Blended,
                                Mode::Unlit};

NormalsChoice choiceOf(const ExportSettings& settings) {
    if (settings.normals == ExportNormals::Baked && std::ranges::count(BakedModes, settings.baking.mode) > 0) {
        return NormalsChoice::BakedMode;
    }
    return settings.normals == ExportNormals::Baked && settings.baking.paint ? NormalsChoice::Painted
                                                                             : NormalsChoice::Original;
}

/// The export, or why there is none.
using PreviewResult = std::variant<ReadBack, QString>;

PreviewResult previewOf(const Project& project, const ExportOptions& options, Progress& progress) {
    try {
        return exportAndReadBack(project, options, progress);
    } catch (const WriteError& failure) {
        // Its path is that of a temporary file.
        return failure.cause();
    } catch (const std::exception& failure) {
        return describe(failure);
    }
}

class ExportDialog : public Form<Ui::ExportDialog, QDialog> {
public:
    ExportDialog(const Workbench& bench, QString lastPath, ExportHandler chosen)
        : Form(&bench.window), m_bench(bench), m_mayReplace(std::move(lastPath)), m_chosen(std::move(chosen)),
          m_project(bench.document.snapshot()), m_settings(bench.document.exportSettings()),
          m_fields(
              bench.document, [this] { return &m_settings; },
              [this](const QString& /*text*/, const auto& change, Document::Gesture /*gesture*/) {
                  change(m_settings);
                  refresh();
              }) {
        setAttribute(Qt::WA_DeleteOnClose);
        bindFormat();
        bindPath();
        bindNormals();
        bindBackFaces();
        bindLookBaking();
        bindPreview();
        ui().previewProgress->hide();
        ui().cautions->hide();
        connect(ui().weights, &QComboBox::activated, this, [this](int row) {
            m_settings.weights = static_cast<ExportWeights>(row);
            refresh();
        });
        ui().buttons->button(QDialogButtonBox::Save)->setText(Text::tr("Export"));
        refresh();
    }

    void accept() override {
        followPath();
        const QString path = ui().path->path();
        const auto finish = [this, path] {
            m_previewing.cancel();
            m_settings.folder = QFileInfo(path).absolutePath();
            QSettings().setValue(ExportFormatSetting, ui().format->currentIndex());
            QSettings().setValue(ExportFolderSetting, m_settings.folder);
            QDialog::accept();
            m_chosen(path, m_settings, m_project.look);
        };
        if (refuseToOverwriteInput(m_bench, {path}, this)) {
            return;
        }
        if (!QFileInfo(path).dir().exists()) {
            showError(this, Text::tr("There is no folder %1.").arg(QDir::toNativeSeparators(QFileInfo(path).path())));
        } else if (QFileInfo::exists(path) && path != m_mayReplace) {
            askToReplace(this, Text::tr("Replace %1?").arg(QDir::toNativeSeparators(path)), finish);
        } else {
            finish();
        }
    }

private:
    ExportOptions options() const { return ExportOptions::of(m_settings); }

    Project project() const {
        Project project = m_project;
        project.exporting = m_settings;
        return project;
    }

    void bindFormat() {
        for (const Format* format : exportFormats()) {
            ui().format->addItem(format->writer->title, format->extension);
        }
        const int own = ui().format->findData(m_settings.format);
        const int last = std::clamp(QSettings().value(ExportFormatSetting).toInt(), 0, ui().format->count() - 1);
        ui().format->setCurrentIndex(own >= 0 ? own : last);
        m_settings.format = ui().format->currentData().toString();
        connect(ui().format, &QComboBox::currentIndexChanged, this, [this] {
            m_settings.format = ui().format->currentData().toString();
            showPath(ui().path->path());
            refresh();
        });
    }

    /// With the extension of the format.
    void showPath(const QString& path) {
        const QFileInfo file(path);
        const QString stem = exportFormatOf(path) != nullptr ? file.dir().filePath(file.completeBaseName()) : path;
        ui().path->setPath(file.suffix().toLower() == m_settings.format ? path : stem + '.' + m_settings.format);
    }

    /// A typed extension chooses the format.
    void followPath() {
        if (const Format* const format = exportFormatOf(ui().path->path())) {
            ui().format->setCurrentIndex(ui().format->findData(format->extension));
        }
        showPath(ui().path->path());
    }

    QString firstPath() const {
        QString beside = suggestedPath(m_bench.document.origin(), "-baked." + m_settings.format);
        for (const QString& folder : {m_settings.folder, QSettings().value(ExportFolderSetting).toString()}) {
            if (QFileInfo(folder).isDir()) {
                return QDir(folder).filePath(QFileInfo(beside).fileName());
            }
        }
        return beside;
    }

    void bindPath() {
        showPath(m_mayReplace.isEmpty() ? firstPath() : m_mayReplace);
        connect(ui().path, &PathField::edited, this, &ExportDialog::followPath);
        connect(ui().path, &PathField::browsing, this, [this] {
            const QString filter = fileFilter(m_settings.format.toUpper(), {"*." + m_settings.format});
            askSavePath(this, windowTitle(), {filter}, ui().path->path(), [this](const QString& path) {
                // That dialog has asked.
                m_mayReplace = path;
                showPath(path);
            });
        });
    }

    void bindNormals() {
        for (const Mode mode : BakedModes) {
            ui().bakedMode->addItem(modeInfo(mode).title(), static_cast<int>(mode));
        }
        connect(ui().normals, &QComboBox::activated, this,
                [this](int row) { choose(static_cast<NormalsChoice>(row)); });
        connect(ui().bakedMode, &QComboBox::activated, this, [this](int row) {
            m_settings.baking.mode = BakedModes.at(row);
            refresh();
        });
        m_fields.bind(ui().bakedBlend, [](ExportSettings& settings) -> float& { return settings.baking.blend; });
        m_fields.bind(ui().bakedBlendFrom,
                      [](ExportSettings& settings) -> BlendFrom& { return settings.baking.blendFrom; });
        m_fields.bind(ui().bakedFaces, [](ExportSettings& settings) -> Faces& { return settings.baking.faces; });
        m_fields.show([this](const ExportSettings& settings) {
            const bool bakesMode = choiceOf(settings) == NormalsChoice::BakedMode;
            ui().normals->setCurrentIndex(static_cast<int>(choiceOf(settings)));
            ui().bakedMode->setCurrentIndex(ui().bakedMode->findData(static_cast<int>(settings.baking.mode)));
            ui().layout1->setRowVisible(ui().bakedMode, bakesMode);
            for (QWidget* field : QList<QWidget*>{ui().bakedBlend, ui().bakedBlendFrom, ui().bakedFaces}) {
                ui().layout1->setRowVisible(field, bakesMode && settings.baking.mode == Mode::Blended);
            }
        });
    }

    void choose(NormalsChoice choice) {
        Baking& baking = m_settings.baking = Baking();
        m_settings.normals = choice == NormalsChoice::Original ? ExportNormals::Original : ExportNormals::Baked;
        if (choice == NormalsChoice::BakedMode) {
            // The mode on show is the likeliest.
            baking = Baking::of(m_bench.document.look());
            baking.mode = std::ranges::count(BakedModes, baking.mode) > 0 ? baking.mode : BakedModes.front();
            baking.paint = true;
        }
        refresh();
    }

    void refresh() {
        m_fields.refresh();
        for (int row = 0; row < ui().weights->count(); ++row) {
            qobject_cast<QStandardItemModel*>(ui().weights->model())
                ->item(row)
                ->setEnabled(options().canHold(static_cast<ExportWeights>(row)));
        }
        ui().weights->setCurrentIndex(static_cast<int>(options().chosenWeights()));
        ui().origin->setText(normalsOrigin(project(), options()));
        listLosses();
        listCautions();
        makePreview();
    }

    void bindLookBaking() {
        const Camera& camera = m_bench.document.camera();
        const double pixel = 2 * camera.halfHeightAt(camera.distance()) / std::max(m_bench.viewport.height(), 1);
        ui().lookBaking->offer(m_project, pixel, m_settings.look);
        m_settings.look = ui().lookBaking->chosen();
        connect(ui().lookBaking, &LookBakingForm::edited, this, [this] {
            m_settings.look = ui().lookBaking->chosen();
            refresh();
        });
    }

    void bindPreview() {
        constexpr int PollMilliseconds = 100;
        Viewport& viewport = m_bench.viewport;
        ui().preview->setDrawer(
            {std::bind_front(&Viewport::requestPicture, &viewport), [&viewport] { return viewport.preparing(); }});
        Camera camera = m_bench.document.camera();
        // It fits whichever side of the preview is the shorter.
        camera.frame(outlinePoints(drawnPlacements(m_project.scene)), 1);
        ui().preview->setCamera(camera);
        connect(ui().showsExport, &QAbstractButton::toggled, this, &ExportDialog::showPreview);
        m_poll.setInterval(PollMilliseconds);
        connect(&m_poll, &QTimer::timeout, this, [this] {
            ui().previewProgress->show();
            ui().previewProgress->setValue(static_cast<int>(m_previewing.fraction() * ui().previewProgress->maximum()));
        });
    }

    void makePreview() {
        showVertices("…");
        m_poll.start();
        m_previewing.request(std::bind_front(previewOf, project(), options()), [this](PreviewResult result) {
            m_poll.stop();
            ui().previewProgress->hide();
            m_preview = std::move(result);
            const ReadBack* const written = std::get_if<ReadBack>(&m_preview);
            showVertices(written != nullptr ? countText(written->vertices) : "–");
            showPreview();
        });
    }

    void showPreview() {
        if (ui().showsSource->isChecked()) {
            ui().preview->setProject(m_project);
        } else if (const ReadBack* const written = std::get_if<ReadBack>(&m_preview)) {
            ui().preview->setProject(written->project);
        } else {
            ui().preview->setMessage(std::get<QString>(m_preview));
        }
    }

    void showVertices(const QString& exported) {
        ui().vertices->setText(
            Text::tr("%1, and %2 in your view").arg(exported, countText(count(m_project.scene.placements()).vertices)));
    }

    void listLosses() {
        // What an image loses depends on its pixels.
        m_listing.request([project = project(),
                           options = options()](Progress& /*progress*/) { return exportLosses(project, options); },
                          [this](const QStringList& losses) {
                              ui().losses->setText(losses.isEmpty() ? Text::tr("Nothing.")
                                                                    : "• " + losses.join("\n• "));
                          });
    }

    void listCautions() {
        auto examine = [project = project(), options = options()](Progress& /*progress*/) {
            return std::pair(exportCautions(project, options),
                             !backFaceMaterials(project.scene, BackFaces::Aimed).empty());
        };
        m_examining.request(std::move(examine), [this](const std::pair<QStringList, bool>& found) {
            const auto& [cautions, needsBackFaces] = found;
            ui().cautions->setText("⚠ " + cautions.join("\n⚠ "));
            ui().cautions->setVisible(!cautions.isEmpty());
            ui().layout1->setRowVisible(ui().backFaces, needsBackFaces || m_settings.backFaces != BackFaces::Keep);
        });
    }

    void bindBackFaces() {
        ui().layout1->setRowVisible(ui().backFaces, false);
        ui().backFaces->setChecked(m_settings.backFaces != BackFaces::Keep);
        connect(ui().backFaces, &QAbstractButton::clicked, this, [this](bool on) {
            m_settings.backFaces = on ? BackFaces::Aimed : BackFaces::Keep;
            refresh();
        });
    }

    Workbench m_bench;
    QString m_mayReplace; ///< Without a question.
    ExportHandler m_chosen;
    Project m_project;
    ExportSettings m_settings;
    Binder<ExportSettings> m_fields;
    LatestWork m_listing;
    LatestWork m_examining;
    LatestWork m_previewing;
    PreviewResult m_preview = QString();
    QTimer m_poll;
};

} // namespace

void showExportDialog(const Workbench& bench, const QString& lastPath, const ExportHandler& chosen) {
    (new ExportDialog(bench, lastPath, chosen))->open();
}

} // namespace facetry
