#include "cli/many_files.h"

#include "io/support/own_command.h"
#include "io/support/platform.h"

#include <QFileInfo>

#include <cstdio>

namespace facetry {
namespace {

/// One line of standard error that is written over. It shows only on a terminal.
class TerminalBar {
public:
    explicit TerminalBar(size_t total) : m_total(total) {}
    ~TerminalBar() { erase(); }
    Q_DISABLE_COPY_MOVE(TerminalBar)

    void show(size_t done) {
        constexpr size_t Width = 30;
        const QString filled(static_cast<qsizetype>(Width * done / m_total), '#');
        write(QString("[%1] %2/%3").arg(filled.leftJustified(Width, '.')).arg(done).arg(m_total));
    }
    void erase() { write({}); }

private:
    void write(const QString& text) {
        if (platform::errorsGoToTerminal()) {
            const QString blank(std::exchange(m_length, text.size()), ' ');
            static_cast<void>(std::fputs(qUtf8Printable('\r' + blank + '\r' + text), stderr));
        }
    }

    size_t m_total;
    qsizetype m_length = 0;
};

int countOption(const Arguments& arguments, const QString& option) {
    const int count = arguments.has(option) ? arguments.value(option).toInt() : 0;
    if (arguments.has(option) && count < 1) {
        throw UsageError(Text::tr("--%1 needs a whole number, 1 or more.").arg(option));
    }
    return count;
}

} // namespace

QList<QCommandLineOption> batchOptions() {
    return {
        {"jobs", Text::tr("With several inputs or a folder: how many run at once. By default, one for each core."),
         "N"},
        {"memory", Text::tr("How many megabytes those may take together. By default, half of the machine's."), "MB"}};
}

bool isBatch(const Arguments& arguments, const QString& output) {
    const QStringList inputs = arguments.inputs();
    // A model may itself be called {name}.
    return !isOwnCommand() &&
           (inputs.size() > 1 || QFileInfo(inputs[0]).isDir() || OutputPattern::of(output).namesInput());
}

void runOnEach(const QString& command, const Arguments& arguments, const OutputPattern& output,
               const ResultText& text) {
    if (!output.rest.isEmpty() && !output.namesInput()) {
        throw UsageError(Text::tr("With several inputs or a folder, the output needs {name}, as in -o out/{name}.%1.")
                             .arg(QFileInfo(output.rest).suffix()));
    }
    LoadRequest options = arguments.request();
    options.input.clear();
    checkLook(options);
    Batch batch{QStringList{command} + arguments.optionsExcept({"o", "output", "jobs", "memory", "progress"}),
                {},
                countOption(arguments, "jobs"),
                static_cast<size_t>(countOption(arguments, "memory")) << 20U};
    Progress progress;
    const BatchPlan plan = planBatch(arguments.inputs(), output, inputsOf(options, progress), progress);
    printWarnings(plan.warnings);
    batch.files = plan.files;

    TerminalBar bar(batch.files.size());
    size_t done = 0;
    size_t failed = 0;
    bar.show(done);
    runBatch(batch, progress, [&](const BatchResult& result) {
        bar.erase();
        std::ranges::for_each(result.messages, printMessage);
        if (result.failed) {
            ++failed;
        } else if (text) {
            printResult(text(result));
        }
        bar.show(++done);
    });
    if (failed > 0) {
        throw Error(Text::tr("Files that failed: %1 of %2.").arg(failed).arg(done));
    }
}

} // namespace facetry
