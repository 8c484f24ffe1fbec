#include "io/export/export_scene.h"
#include "io/export/exporter.h"
#include "io/images/images.h"
#include "scene/animation/skeleton.h"
#include "scene/material/drawn_maps.h"
#include "scene/model/measure.h"
#include "scene/paint/back_faces.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/prompts.h"
#include "ui/latest_work.h"
#include "ui/widgets/binder.h"
#include "ui_export_dialog.h"

#include <QDir>
#include <QSettings>
#include <QStandardItemModel>

namespace facetry {
namespace {

constexpr auto ExportSetting = "files/exportFormat";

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

struct Comparison {
    std::array<Project, 2> sourceAndExport;
    View view;
};

/// Does all that drawing the two needs, short of OpenGL.
Comparison prepareComparison(const Project& project, const ExportOptions& options, View view, Progress& progress) {
    Comparison comparison{{project, Project{bakedScene(project, options, progress), project.look}}, std::move(view)};
    for (Project& shown : comparison.sourceAndExport) {
        shown.look.paint = false;
        shown.look.wire = {};
        shown.look.shadows = false;
        shown.look.ground = false;
        shown.look.occlusion = 0;
    }
    comparison.view.camera.frame(outlinePoints(drawnPlacements(project.scene)), comparison.view.aspect());

    // The viewport has the maps that its own mode draws.
    const std::vector<ImagePtr> shown = drawnImages(project, false);
    std::vector<ImagePtr> others = drawnImages(project, true);
    std::erase_if(others, [&](const ImagePtr& image) { return std::ranges::count(shown, image) > 0; });
    decodeImages(others);
    if (const EnvironmentPtr& environment = project.look.environment.map) {
        environment->filtered();
    }
    return comparison;
}

class ExportDialog : public Form<Ui::ExportDialog, QDialog> {
public:
    ExportDialog(const Workbench& bench, ExportHandler chosen)
        : Form(&bench.window), m_bench(bench), m_chosen(std::move(chosen)), m_settings(bench.document.exportSettings()),
          m_fields(
              bench.document, [this] { return &m_settings; },
              [this](const QString& /*text*/, const auto& change, Document::Gesture /*gesture*/) {
                  change(m_settings);
                  refresh();
              }) {
        setAttribute(Qt::WA_DeleteOnClose);
        bindFormat();
        bindNormals();
        bindBackFaces();
        ui().cautions->hide();
        connect(ui().weights, &QComboBox::activated, this, [this](int row) {
            m_settings.weights = static_cast<ExportWeights>(row);
            refresh();
        });
        connect(this, &QDialog::accepted, this, &ExportDialog::choosePath);
        refresh();
    }

private:
    ExportOptions options() const { return ExportOptions::of(m_settings); }

    Project project() const {
        Project project = m_bench.document.project();
        project.exporting = m_settings;
        return project;
    }

    void bindFormat() {
        for (const Format* format : exportFormats()) {
            ui().format->addItem(format->writer->title, format->extension);
        }
        const int own = ui().format->findData(m_settings.format);
        const int last = std::clamp(QSettings().value(ExportSetting).toInt(), 0, ui().format->count() - 1);
        ui().format->setCurrentIndex(own >= 0 ? own : last);
        m_settings.format = ui().format->currentData().toString();
        connect(ui().format, &QComboBox::currentIndexChanged, this, [this] {
            m_settings.format = ui().format->currentData().toString();
            refresh();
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
        countVertices();
        drawPictures();
    }

    void drawPictures() {
        const View view{m_bench.document.camera(), ui().sourcePicture->minimumSize() * devicePixelRatio(),
                        devicePixelRatio(), Mode::Pbr};
        m_drawing.request(std::bind_front(prepareComparison, project(), options(), view),
                          [this](const Comparison& comparison) {
                              draw(*ui().sourcePicture, comparison.sourceAndExport[0], comparison.view);
                              draw(*ui().resultPicture, comparison.sourceAndExport[1], comparison.view);
                          });
    }

    void draw(QLabel& label, const Project& project, const View& view) {
        try {
            QPixmap pixmap = QPixmap::fromImage(m_bench.viewport.picture(project, view));
            pixmap.setDevicePixelRatio(devicePixelRatio());
            label.setPixmap(pixmap);
        } catch (const std::exception& failure) {
            label.setTextFormat(Qt::PlainText);
            label.setWordWrap(true);
            label.setText(describe(failure));
        }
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
        const auto examine = [project = project(), options = options()](Progress& /*progress*/) {
            return std::pair(exportCautions(project, options),
                             !backFaceMaterials(project.scene, BackFaces::Aimed).empty());
        };
        m_examining.request(examine, [this](const std::pair<QStringList, bool>& found) {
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

    void countVertices() {
        const auto show = [this, own = count(m_bench.document.scene().placements()).vertices](const QString& exported) {
            ui().vertices->setText(Text::tr("%1, from %2 in the model").arg(exported, countText(own)));
        };
        show("…");
        m_counting.request(std::bind_front(exportedVertexCount, project(), options()),
                           [show](size_t vertices) { show(countText(vertices)); });
    }

    void choosePath() {
        QSettings().setValue(ExportSetting, ui().format->currentIndex());
        const QString& extension = m_settings.format;
        QString path = suggestedPath(m_bench.document.origin(), "-baked." + extension);
        if (QFileInfo(m_settings.folder).isDir()) {
            path = QDir(m_settings.folder).filePath(QFileInfo(path).fileName());
        }
        askSavePath(&m_bench.window, windowTitle(), {fileFilter(extension.toUpper(), {"*." + extension})}, path,
                    [chosen = m_chosen, wanted = m_settings](const QString& file) {
                        ExportSettings settings = wanted;
                        settings.folder = QFileInfo(file).absolutePath();
                        chosen(file, settings);
                    });
    }

    Workbench m_bench;
    ExportHandler m_chosen;
    ExportSettings m_settings;
    Binder<ExportSettings> m_fields;
    LatestWork m_listing;
    LatestWork m_examining;
    LatestWork m_counting;
    LatestWork m_drawing;
};

} // namespace

void showExportDialog(const Workbench& bench, const ExportHandler& chosen) {
    (new ExportDialog(bench, chosen))->open();
}

} // namespace facetry
