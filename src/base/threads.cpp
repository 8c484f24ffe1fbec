#include "base/threads.h"

#include <QThread>
#include <QThreadPool>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace facetry {
namespace {

/// On few cores, the window would otherwise wait its turn behind every thread that a job starts.
void giveWayToTheWindow() {
#ifdef Q_OS_LINUX
    // Qt's priorities have no effect on an ordinary Linux thread.
    constexpr int Niceness = 5;
    const int ofMainThread = getpriority(PRIO_PROCESS, static_cast<id_t>(getpid()));
    setpriority(PRIO_PROCESS, static_cast<id_t>(gettid()), ofMainThread + Niceness);
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}

} // namespace

void startOnAnotherThread(std::function<void()> work) {
    // Housekeeping must not make what the user asked for wait in a queue.
    constexpr int Threads = 8;
    QThreadPool* const pool = QThreadPool::globalInstance();
    pool->setMaxThreadCount(std::max(pool->maxThreadCount(), Threads));
    // Readers recurse down to limits::Nesting, and macOS gives a thread only half a megabyte.
    pool->setStackSize(8U << 20U);
    // ThreadSanitizer sees this handover, and not the locks inside Qt.
    static std::atomic<size_t> handovers = 0;
    std::function<void()> task = [work = std::move(work)] {
        ++handovers;
        giveWayToTheWindow();
        work();
    };
    ++handovers;
    pool->start(std::move(task));
}

} // namespace facetry
