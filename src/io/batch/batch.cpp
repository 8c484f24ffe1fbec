#include "io/batch/batch.h"

#include "io/support/own_command.h"
#include "io/support/platform.h"

#include <QDir>
#include <QProcess>
#include <QThread>

#include <cstdio>
#include <list>
#include <map>

namespace facetry {
namespace {

/// Set for the processes of a batch. The end of standard input then says that it is their turn.
constexpr auto InBatchVariable = "FACETRY_IN_BATCH";

class FileProcess {
public:
    FileProcess(const Batch& batch, size_t place) : m_file(batch.files[place]), m_place(place) {
        QStringList arguments = batch.command;
        if (!m_file.output.isEmpty()) {
            // If this fails, the command says why it cannot write.
            QFileInfo(m_file.output).absoluteDir().mkpath(".");
            arguments << "--output=" + m_file.output;
        }
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(InBatchVariable, "1");
        m_process.setProcessEnvironment(environment);
        m_process.start(commandProgram(), arguments << "--" << m_file.input);
        m_process.waitForStarted();
    }
    ~FileProcess() {
        if (m_process.state() != QProcess::NotRunning) {
            platform::stop(m_process);
            giveTurn();
            m_process.waitForFinished();
        }
    }
    Q_DISABLE_COPY_MOVE(FileProcess)

    size_t place() const { return m_place; }
    size_t memory() const { return platform::memoryOf(m_process); }
    void giveTurn() { m_process.closeWriteChannel(); }
    bool endsWithin(int milliseconds) {
        return m_process.state() == QProcess::NotRunning || m_process.waitForFinished(milliseconds);
    }

    BatchResult result() {
        const bool crashed =
            m_process.error() == QProcess::FailedToStart || m_process.exitStatus() != QProcess::NormalExit;
        BatchResult result{m_file, crashed || m_process.exitCode() != 0, m_process.readAllStandardOutput()};
        QStringList said =
            ('\n' + QString::fromUtf8(m_process.readAllStandardError())).split("\nfacetry: ", Qt::SkipEmptyParts);
        if (crashed) {
            said << Text::tr("The helper process failed: %1").arg(m_process.errorString());
        }
        for (const QString& message : said) {
            if (!message.trimmed().isEmpty()) {
                result.messages << QDir::toNativeSeparators(m_file.input) + ": " + message.trimmed();
            }
        }
        return result;
    }

private:
    BatchFile m_file;
    size_t m_place;
    QProcess m_process;
};

class BatchRunner {
public:
    explicit BatchRunner(const Batch& batch)
        : m_batch(batch), m_most(batch.processes > 0 ? batch.processes : QThread::idealThreadCount()),
          m_bound(batch.memory > 0 ? batch.memory : platform::installedMemory() / 2) {}

    void run(Progress& progress, const std::function<void(const BatchResult&)>& done) {
        for (size_t reported = 0; reported < m_batch.files.size();) {
            progress.report(static_cast<double>(reported + m_results.size()) /
                            static_cast<double>(m_batch.files.size()));
            startMore();
            collect();
            keepWithinBound();
            for (; m_results.contains(reported); ++reported) {
                done(m_results.extract(reported).mapped());
            }
        }
    }

private:
    /// What a file is likely to take. It is often too little, which keepWithinBound() makes up for.
    size_t guessFor(size_t place) const {
        constexpr size_t ForTheProgram = size_t{60} << 20U;
        constexpr size_t ForAByte = 6;
        return ForTheProgram + ForAByte * static_cast<size_t>(QFileInfo(m_batch.files[place].input).size());
    }

    bool hasRoom() const {
        size_t needed = guessFor(m_next);
        for (const FileProcess& process : m_running) {
            needed += std::max(guessFor(process.place()), process.memory());
        }
        return !m_crowded && m_running.size() < m_most && needed <= m_bound;
    }

    void startMore() {
        for (; m_next < m_batch.files.size() && (m_running.empty() || hasRoom()); ++m_next) {
            if (!m_results.contains(m_next)) {
                m_running.emplace_back(m_batch, m_next);
            }
        }
        if (!m_running.empty()) {
            m_running.front().giveTurn();
        }
    }

    void collect() {
        constexpr int RoundMilliseconds = 10;
        const int wait = RoundMilliseconds / std::max(static_cast<int>(m_running.size()), 1);
        m_running.remove_if([&](FileProcess& process) {
            const bool ended = process.endsWithin(std::max(wait, 1));
            if (ended) {
                m_results[process.place()] = process.result();
                m_crowded = false;
            }
            return ended;
        });
    }

    /// The newest process gives way, and starts again when another has ended.
    void keepWithinBound() {
        size_t held = 0;
        for (const FileProcess& process : m_running) {
            held += process.memory();
        }
        if (held > m_bound && m_running.size() > 1) {
            m_next = m_running.back().place();
            m_running.pop_back();
            m_crowded = true;
        }
    }

    const Batch& m_batch;
    size_t m_most;
    size_t m_bound;
    size_t m_next = 0;
    bool m_crowded = false;
    std::list<FileProcess> m_running;        ///< In the order of the files.
    std::map<size_t, BatchResult> m_results; ///< That wait for those before them.
};

} // namespace

void runBatch(const Batch& batch, Progress& progress, const std::function<void(const BatchResult&)>& done) {
    BatchRunner(batch).run(progress, done);
}

bool isInBatch() {
    return qEnvironmentVariableIsSet(InBatchVariable);
}

void awaitTurnInBatch() {
    if (isInBatch()) {
        static_cast<void>(std::getchar());
    }
}

} // namespace facetry
