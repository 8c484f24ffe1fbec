#include "io/exporter.h"
#include "io/images.h"
#include "io/look_file.h"
#include "scene/limits.h"
#include "scene/measure.h"
#include "ui/prompts.h"
#include "ui/workbench.h"
#include "ui_export_dialog.h"
#include "ui_image_dialog.h"

#include <QClipboard>
#include <QSettings>
#include <QStandardItemModel>

namespace facetry {
namespace {

constexpr auto ExportSetting = "files/exportFormat";

/// Runs `write(Progress&)` as a job, and says so when the file is there.
template <typename Write> void writeInBackground(const Workbench& bench, const QString& path, Write write) {
    if (refuseToOverwriteSource(bench, path)) {
        return;
    }
    const QString name = QFileInfo(path).fileName();
    bench.jobs.run(
        Text::tr("Writing %1").arg(name), [write](Progress& progress) { return write(progress), true; },
        [bench, name](bool /*written*/) { bench.say(Text::tr("Saved %1").arg(name)); }, JobRunner::Kind::Writing);
}

class ExportDialog : public Form<Ui::ExportDialog, QDialog> {
public:
    explicit ExportDialog(const Workbench& bench) : Form(&bench.window), m_bench(bench) {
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
    }

    void choosePath() {
        QSettings().setValue(ExportSetting, ui().format->currentIndex());
        const QString extension = ExportExtensions[static_cast<size_t>(m_options.format)];
        askSavePath(&m_bench.window, windowTitle(), {fileFilter(extension.toUpper(), {"*." + extension})},
                    suggestedPath(m_bench.document.origin(), "-baked." + extension),
                    [bench = m_bench, options = m_options](const QString& path) {
                        writeInBackground(bench, path,
                                          [project = bench.document.project(), path, options](Progress& progress) {
                                              exportModel(project, path, options, progress);
                                          });
                    });
    }

    Workbench m_bench;
    ExportOptions m_options;
};

std::optional<QImage> pictureOrError(const Workbench& bench, const QSize& size, bool transparent) {
    try {
        return bench.viewport.picture(size, transparent);
    } catch (const std::exception& failure) {
        showError(&bench.window, describe(failure));
        return std::nullopt;
    }
}

class ImageDialog : public Form<Ui::ImageDialog, QDialog> {
public:
    explicit ImageDialog(const Workbench& bench) : Form(&bench.window) {
        setAttribute(Qt::WA_DeleteOnClose);
        const QSize view = bench.viewport.pixelSize();
        tie(ui().imageWidth, view.width(), ui().imageHeight, view.height());
        tie(ui().imageHeight, view.height(), ui().imageWidth, view.width());
        ui().transparent->setChecked(bench.document.look().background.a == 0);
        connect(this, &QDialog::accepted, this, [this, bench] {
            const QSize size(ui().imageWidth->value(), ui().imageHeight->value());
            const bool transparent = ui().transparent->isChecked();
            const QStringList patterns =
                transparent ? QStringList{"*.png", "*.webp"} : QStringList{"*.png", "*.jpg", "*.jpeg", "*.webp"};
            askSavePath(&bench.window, windowTitle(), {fileFilter(Text::tr("Images"), patterns)},
                        suggestedPath(bench.document.origin(), "-view.png"),
                        [bench, size, transparent](const QString& path) {
                            if (const auto picture = pictureOrError(bench, size, transparent)) {
                                writeInBackground(bench, path, [picture, path](Progress& /*progress*/) {
                                    savePicture(*picture, path);
                                });
                            }
                        });
        });
    }

private:
    void tie(QSpinBox* side, int length, QSpinBox* other, int otherLength) {
        side->setMaximum(limits::ImageSide);
        const QSignalBlocker quiet(side);
        side->setValue(length);
        connect(side, &QSpinBox::valueChanged, this, [this, other, length, otherLength](int value) {
            if (ui().keepShape->isChecked()) {
                const QSignalBlocker blocker(other);
                other->setValue(qRound(static_cast<double>(value) * otherLength / length));
            }
        });
    }
};

} // namespace

void loadLook(const Workbench& bench, const QString& path) {
    const auto read = [path, original = bench.document.snapshot()](Progress& /*progress*/) {
        Project project = original;
        applyLookFile(project, path);
        return project;
    };
    bench.jobs.run(Text::tr("Opening %1").arg(QFileInfo(path).fileName()), read, [bench](Project project) {
        const Camera camera = resolveCamera(project, bench.viewport.aspect());
        project.look.camera = bench.document.look().camera;
        bench.document.replace(Text::tr("Load Look"), std::move(project));
        bench.document.setCamera(camera);
    });
}

void connectOutputActions(const Workbench& bench) {
    const Ui::MainWindow& ui = bench.ui;
    bench.on(ui.actionExport, [bench] { (new ExportDialog(bench))->open(); });
    bench.on(ui.actionSaveImage, [bench] { (new ImageDialog(bench))->open(); });
    bench.on(ui.actionCopyImage, [bench] {
        if (const auto picture = pictureOrError(bench, bench.viewport.pixelSize(), false)) {
            QGuiApplication::clipboard()->setImage(*picture);
            bench.say(Text::tr("Copied the view to the clipboard."));
        }
    });
    const auto filters = [] { return QStringList{fileFilter(Text::tr("Look files"), {"*.json"})}; };
    bench.on(ui.actionLoadLook, [bench, filters] {
        askOpenPath(&bench.window, Text::tr("Load Look"), filters(), std::bind_front(loadLook, bench));
    });
    bench.on(ui.actionSaveLook, [bench, filters] {
        askSavePath(&bench.window, Text::tr("Save Look"), filters(),
                    suggestedPath(bench.document.origin(), ".look.json"), [bench](const QString& path) {
                        writeInBackground(bench, path,
                                          [look = bench.document.snapshot().look, path](Progress& /*progress*/) {
                                              saveLookFile(look, path);
                                          });
                    });
    });
}

} // namespace facetry
