#include "io/batch/batch.h"

#include "base/held_interrupts.h"
#include "io/support/files.h"
#include "io/support/own_command.h"
#include "io/support/platform.h"
#include "io/support/raw_names.h"

#include <QDir>
#include <QProcess>
#include <QThread>

#include <cstdio>
#include <list>
#include <map>

namespace facetry {
namespace {

class FileProcess {
public:
    FileProcess(const Batch& batch, size_t place) : m_file(batch.files[place]), m_place(place) {
        QStringList arguments = batch.command;
        if (!m_file.output.isEmpty()) {
            try {
                nameFailuresAfter(m_file.output, [this] { makeFolderOf(m_file.output); });
            } catch (const Error& error) {
                m_refusal = error.message();
                return;
            }
            arguments << "--output=" + m_file.output;
        }
        startOwnCommand(m_process, arguments << "--" << m_file.input, platform::Priority::Usual);
        m_process.waitForStarted();
    }

    ~FileProcess() {
        stop();
        giveTurn();
        endsWithin(StopMilliseconds);
    }

    Q_DISABLE_COPY_MOVE(FileProcess)

    size_t place() const { return m_place; }
    size_t memory() const { return platform::memoryOf(m_process); }
    void stop() {
        if (m_process.state() != QProcess::NotRunning) {
            platform::stop(m_process);
        }
    }
    /// The end of its standard input tells it.
    void giveTurn() { m_process.closeWriteChannel(); }
    bool endsWithin(int milliseconds) {
        return m_process.state() == QProcess::NotRunning || m_process.waitForFinished(milliseconds);
    }

    BatchResult result() {
        if (!m_refusal.isEmpty()) {
            return {m_file, true, {}, {displayPath(m_file.input) + ": " + m_refusal}};
        }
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
                result.messages << displayPath(m_file.input) + ": " + message.trimmed();
            }
        }
        return result;
    }

private:
    static constexpr int StopMilliseconds = 30'000;

    BatchFile m_file;
    QString m_refusal; ///< Why it was not started.
    size_t m_place;
    QProcess m_process;
};

class BatchRunner {
public:
    explicit BatchRunner(const Batch& batch)
        : m_batch(batch), m_most(batch.processes > 0 ? batch.processes : QThread::idealThreadCount()),
          m_bound(batch.memory > 0 ? batch.memory : platform::installedMemory() / 2) {}

    /// All are told before any is waited for, or the others would go on writing meanwhile.
    ~BatchRunner() { std::ranges::for_each(m_running, &FileProcess::stop); }
    Q_DISABLE_COPY_MOVE(BatchRunner)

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
    const HeldInterrupts untilChildrenHaveEnded;
    BatchRunner(batch).run(progress, done);
}

void awaitTurnInBatch() {
    if (isOwnCommand()) {
        static_cast<void>(std::getchar());
    }
}

} // namespace facetry
