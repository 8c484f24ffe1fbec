#include "io/batch/batch.h"
#include "io/batch/recipe.h"
#include "io/export/exporter.h"
#include "io/import/model_lists.h"
#include "io/support/raw_names.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/prompts.h"
#include "ui/latest_work.h"
#include "ui_batch_dialog.h"

#include <QClipboard>
#include <QDir>
#include <QPushButton>
#include <QSettings>

#include <variant>

namespace facetry {
namespace {

void exportAll(const Workbench& bench, const Batch& batch, const QStringList& leftOut) {
    const auto work = [batch](Progress& progress) {
        std::vector<BatchResult> results;
        runBatch(batch, progress, [&](const BatchResult& result) { results.push_back(result); });
        return results;
    };
    const auto report = [bench, leftOut](const std::vector<BatchResult>& results) {
        QStringList failures;
        QStringList warnings;
        for (const BatchResult& result : results) {
            (result.failed ? failures : warnings) << result.messages;
        }
        bench.warnings.add(failures + leftOut + warnings);
        const auto written = std::ranges::count(results, false, &BatchResult::failed);
        bench.say(Text::tr("Files exported: %1 of %2.").arg(written).arg(results.size()));
    };
    bench.jobs.run(Text::tr("Exporting files"), work, report, JobRunner::Kind::Writing);
}

class BatchDialog : public Form<Ui::BatchDialog, QDialog> {
public:
    BatchDialog(const Workbench& bench, const QStringList& paths)
        : Form(&bench.window), m_bench(bench), m_paths(paths) {
        setAttribute(Qt::WA_DeleteOnClose);
        ui().summary->setText(
            Text::tr(
                "Files: %1. Each gets what you did to the whole of the open model, and the settings of your last export.")
                .arg(countText(paths.size())));
        ui().buttons->button(QDialogButtonBox::Save)->setText(Text::tr("Export"));
        ui().command->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        bindOutput();
        connect(ui().copyCommand, &QAbstractButton::clicked, this, [this] {
            refresh();
            QGuiApplication::clipboard()->setText(ui().command->toPlainText());
        });
        Project project = bench.document.snapshot();
        project.exporting = bench.document.exportSettings();
        const QString folder = inputFolder();
        auto prepare = [project, folder](Progress& /*progress*/) {
            return std::pair(recipeOf(project), modelsInFolder(folder));
        };
        m_preparing.request(std::move(prepare), [this, folder](const std::pair<Recipe, QStringList>& prepared) {
            m_recipe = prepared.first;
            m_inputs = prepared.second == m_paths ? QStringList{folder} : m_paths;
            refresh();
        });
        refresh();
    }

    void accept() override {
        const auto plan = [inputs = m_paths, pattern = pattern(),
                           alsoRead = filesInUse(m_bench)](Progress& progress) -> std::variant<BatchPlan, QString> {
            try {
                return planBatch(inputs, pattern, alsoRead, progress);
            } catch (const std::exception& failure) {
                return describe(failure);
            }
        };
        m_planning.request(plan, [this](const std::variant<BatchPlan, QString>& result) {
            const BatchPlan* const planned = std::get_if<BatchPlan>(&result);
            planned != nullptr ? confirm(*planned) : showError(this, std::get<QString>(result));
        });
    }

private:
    /// Never the temporary one of a link, where an export would be lost.
    QString inputFolder() const { return QFileInfo(displayPath(m_paths.front())).path(); }

    void bindOutput() {
        for (const Format* format : exportFormats()) {
            ui().batchFormat->addItem(format->writer->title, format->extension);
        }
        const ExportSettings settings = m_bench.document.exportSettings();
        const int own = ui().batchFormat->findData(settings.format);
        const int last = std::clamp(QSettings().value(ExportFormatSetting).toInt(), 0, ui().batchFormat->count() - 1);
        ui().batchFormat->setCurrentIndex(own >= 0 ? own : last);
        ui().folder->setPath(QDir(inputFolder()).filePath("export"));
        connect(ui().batchFormat, &QComboBox::currentIndexChanged, this, &BatchDialog::refresh);
        connect(ui().folder, &PathField::edited, this, &BatchDialog::refresh);
        connect(ui().folder, &PathField::browsing, this, [this] {
            askFolder(this, windowTitle(), [this](const QString& path) {
                ui().folder->setPath(path);
                refresh();
            });
        });
    }

    OutputPattern pattern() const {
        return {QDir(ui().folder->path()).path() + '/',
                QString(NamePlaceholder) + '.' + ui().batchFormat->currentData().toString()};
    }

    void refresh() {
        const Recipe recipe = m_recipe.value_or(Recipe());
        ui().buttons->button(QDialogButtonBox::Save)->setEnabled(m_recipe.has_value());
        ui().copyCommand->setEnabled(m_recipe.has_value());
        ui().leftOut->setText("⚠ " + recipe.leftOut.join("\n⚠ "));
        ui().leftOut->setVisible(!recipe.leftOut.isEmpty());
        ui().command->setPlainText(commandLine(QStringList{"facetry", "convert"} + recipe.options +
                                               QStringList{"-o", pattern().folder + pattern().rest} + m_inputs));
    }

    void confirm(const BatchPlan& plan) {
        const Batch batch{QStringList{"convert"} + m_recipe.value_or(Recipe()).options, plan.files};
        const auto start = [this, batch, leftOut = plan.warnings] {
            QDialog::accept();
            exportAll(m_bench, batch, leftOut);
        };
        const auto there =
            std::ranges::count_if(batch.files, [](const BatchFile& file) { return QFileInfo::exists(file.output); });
        there > 0 ? askToReplace(this, Text::tr("Files that are there already: %1. Replace them?").arg(there), start)
                  : start();
    }

    Workbench m_bench;
    QStringList m_paths;
    QStringList m_inputs; ///< The same, or their folder if they are all of it.
    std::optional<Recipe> m_recipe;
    LatestWork m_preparing;
    LatestWork m_planning;
};

} // namespace

void showBatchDialog(const Workbench& bench, const QStringList& paths) {
    (new BatchDialog(bench, paths))->open();
}

} // namespace facetry
