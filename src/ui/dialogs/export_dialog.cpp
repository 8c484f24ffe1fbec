#include "io/export_scene.h"
#include "io/exporter.h"
#include "io/images/images.h"
#include "scene/drawn_maps.h"
#include "scene/measure.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/prompts.h"
#include "ui/latest_work.h"
#include "ui_export_dialog.h"

#include <QSettings>
#include <QStandardItemModel>

namespace facetry {
namespace {

constexpr auto ExportSetting = "files/exportFormat";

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
    comparison.view.camera.frame(outlinePoints(project.scene.placements()), comparison.view.aspect());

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
        : Form(&bench.window), m_bench(bench), m_chosen(std::move(chosen)) {
        setAttribute(Qt::WA_DeleteOnClose);
        ui().format->setCurrentIndex(std::clamp(QSettings().value(ExportSetting).toInt(), 0, ui().format->count() - 1));
        for (const QComboBox* box : {ui().format, ui().normals}) {
            connect(box, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
        }
        connect(ui().weights, &QComboBox::activated, this, [this](int row) {
            m_options.weights = static_cast<ExportWeights>(row);
            refresh();
        });
        connect(this, &QDialog::accepted, this, &ExportDialog::choosePath);
        refresh();
    }

private:
    void refresh() {
        m_options.format = static_cast<ExportFormat>(ui().format->currentIndex());
        m_options.normals = static_cast<ExportNormals>(ui().normals->currentIndex());
        for (int row = 0; row < ui().weights->count(); ++row) {
            qobject_cast<QStandardItemModel*>(ui().weights->model())
                ->item(row)
                ->setEnabled(canHoldWeights(m_options.format, static_cast<ExportWeights>(row)));
        }
        ui().weights->setCurrentIndex(static_cast<int>(m_options.chosenWeights()));
        const QStringList losses = exportLosses(m_bench.document.project(), m_options);
        ui().losses->setText(losses.isEmpty() ? Text::tr("Nothing.") : "• " + losses.join("\n• "));
        const QStringList cautions = exportCautions(m_bench.document.project(), m_options);
        ui().cautions->setText("⚠ " + cautions.join('\n'));
        ui().cautions->setVisible(!cautions.isEmpty());
        countVertices();
        drawPictures();
    }

    void drawPictures() {
        const View view{m_bench.document.camera(), ui().sourcePicture->minimumSize() * devicePixelRatio(),
                        devicePixelRatio(), Mode::Pbr};
        m_drawing.request(std::bind_front(prepareComparison, m_bench.document.project(), m_options, view),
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

    void countVertices() {
        const Project& project = m_bench.document.project();
        const auto show = [this, own = count(project.scene.placements()).vertices](const QString& exported) {
            ui().vertices->setText(Text::tr("%1, from %2 in the model").arg(exported, countText(own)));
        };
        show("…");
        m_counting.request(std::bind_front(exportedVertexCount, project, m_options),
                           [show](size_t vertices) { show(countText(vertices)); });
    }

    void choosePath() {
        QSettings().setValue(ExportSetting, ui().format->currentIndex());
        const QString extension = ExportExtensions[static_cast<size_t>(m_options.format)];
        askSavePath(&m_bench.window, windowTitle(), {fileFilter(extension.toUpper(), {"*." + extension})},
                    suggestedPath(m_bench.document.origin(), "-baked." + extension),
                    [chosen = m_chosen, options = m_options](const QString& path) { chosen(path, options); });
    }

    Workbench m_bench;
    ExportHandler m_chosen;
    ExportOptions m_options;
    LatestWork m_counting;
    LatestWork m_drawing;
};

} // namespace

void showExportDialog(const Workbench& bench, const ExportHandler& chosen) {
    (new ExportDialog(bench, chosen))->open();
}

} // namespace facetry
