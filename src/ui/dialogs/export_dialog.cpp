#include "io/exporter.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/prompts.h"
#include "ui_export_dialog.h"

#include <QSettings>
#include <QStandardItemModel>

namespace facetry {
namespace {

constexpr auto ExportSetting = "files/exportFormat";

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

} // namespace

void showExportDialog(const Workbench& bench) {
    (new ExportDialog(bench))->open();
}

} // namespace facetry
