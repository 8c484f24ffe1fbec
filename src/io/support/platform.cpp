#include "io/support/platform.h"

#include "base/parallel.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>

#ifdef _WIN32
#include <windows.h>

#include <fcntl.h>
#include <io.h>
#include <psapi.h>
#else
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <iterator>
#endif
#ifdef __linux__
#include <sys/prctl.h>
#endif
#ifdef __APPLE__
#include <libproc.h>
#endif

namespace facetry::platform {

QString ownExecutable() {
    // Qt caches the path without a lock, and several threads may import at once.
    static const QString path = QCoreApplication::applicationFilePath();
    return path;
}

#ifdef _WIN32

bool isBeingWritten(const QString& path) {
    const HANDLE file = CreateFileW(path.toStdWString().c_str(), GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_DELETE,
                                    nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE) {
        return GetLastError() == ERROR_SHARING_VIOLATION;
    }
    CloseHandle(file);
    return false;
}

bool readOnAllCores(int /*descriptor*/, std::span<char> /*bytes*/) {
    return false;
}

void prepareChild(QProcess& process, Priority priority) {
    process.setCreateProcessArgumentsModifier([priority](QProcess::CreateProcessArguments* arguments) {
        arguments->flags |= priority == Priority::Low ? BELOW_NORMAL_PRIORITY_CLASS : 0;
    });
}

size_t installedMemory() {
    MEMORYSTATUSEX status{sizeof status};
    GlobalMemoryStatusEx(&status);
    return static_cast<size_t>(status.ullTotalPhys);
}

size_t memoryOf(const QProcess& process) {
    PROCESS_MEMORY_COUNTERS counters{};
    if (const HANDLE handle =
            OpenProcess(PROCESS_QUERY_LIMITED_INFORMATION, FALSE, static_cast<DWORD>(process.processId()))) {
        GetProcessMemoryInfo(handle, &counters, sizeof counters);
        CloseHandle(handle);
    }
    return counters.WorkingSetSize;
}

void stop(QProcess& process) {
    process.kill();
}

bool errorsGoToTerminal() {
    return _isatty(2) != 0;
}

QString quotedForShell(const QString& word) {
    return '"' + QString(word).replace('"', "\\\"") + '"';
}

std::FILE* takeStandardOutput() {
    const int real = _dup(1);
    _dup2(2, 1);
    _setmode(real, _O_BINARY);
    return _fdopen(real, "wb");
}

void makeStandardInputBinary() {
    _setmode(0, _O_BINARY);
}

double processorSeconds() {
    FILETIME unused{};
    FILETIME user{};
    GetProcessTimes(GetCurrentProcess(), &unused, &unused, &unused, &user);
    return (user.dwHighDateTime * 4294967296.0 + user.dwLowDateTime) * 1e-7;
}

size_t memoryBytes() {
    PROCESS_MEMORY_COUNTERS counters{};
    GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof counters);
    return counters.PeakWorkingSetSize;
}

void silenceCrashes() {
    SetErrorMode(SEM_NOGPFAULTERRORBOX);
}

#else

#ifndef __APPLE__
namespace {

size_t residentBytesOf(const std::string& process) {
    size_t pages = 0;
    std::ifstream("/proc/" + process + "/statm") >> pages >> pages;
    return pages * static_cast<size_t>(sysconf(_SC_PAGESIZE));
}

} // namespace
#endif

bool isBeingWritten([[maybe_unused]] const QString& path) {
#ifdef __linux__
    // A read lease is refused while there is a writer. One that comes meanwhile sends a signal, which must be harmless.
    QFile file(path);
    if (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && fcntl(file.handle(), F_SETSIG, SIGURG) == 0) {
        return fcntl(file.handle(), F_SETLEASE, F_RDLCK) != 0 && errno == EAGAIN;
    }
#endif
    return false;
}

bool readOnAllCores(int descriptor, std::span<char> bytes) {
    std::atomic<bool> whole = true;
    const auto readRange = [&](size_t at, size_t end) {
        while (at < end && whole) {
            const ssize_t count = pread(descriptor, &bytes[at], end - at, static_cast<off_t>(at));
            if (count <= 0) {
                whole = false;
            }
            at += static_cast<size_t>(count);
        }
    };
    parallelRanges(bytes.size(), readRange, size_t{4} << 20U);
    return whole;
}

void prepareChild(QProcess& process, Priority priority) {
    process.setChildProcessModifier([priority, parent = getpid()] {
#ifdef __linux__
        prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
        // It may have been killed already.
        if (getppid() != parent) {
            _exit(1);
        }
        if (priority == Priority::Low) {
            setpriority(PRIO_PROCESS, 0, 15);
        }
    });
}

size_t installedMemory() {
    return static_cast<size_t>(sysconf(_SC_PHYS_PAGES)) * static_cast<size_t>(sysconf(_SC_PAGESIZE));
}

size_t memoryOf(const QProcess& process) {
#ifdef __APPLE__
    proc_taskinfo task{};
    proc_pidinfo(static_cast<int>(process.processId()), PROC_PIDTASKINFO, 0, &task, sizeof task);
    return task.pti_resident_size;
#else
    size_t bytes = 0;
    for (std::vector<qint64> ids{process.processId()}; !ids.empty();) {
        const std::string id = std::to_string(ids.back());
        ids.pop_back();
        bytes += residentBytesOf(id);
        std::ifstream children(std::filesystem::path("/proc") / id / "task" / id / "children");
        ids.insert(ids.end(), std::istream_iterator<qint64>(children), {});
    }
    return bytes;
#endif
}

void stop(QProcess& process) {
    process.terminate();
}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

QString quotedForShell(const QString& word) {
    return '\'' + QString(word).replace('\'', R"('\'')") + '\'';
}

std::FILE* takeStandardOutput() {
    const int real = dup(STDOUT_FILENO);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    return fdopen(real, "wb");
}

void makeStandardInputBinary() {
    // POSIX streams have no text mode.
}

double processorSeconds() {
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

size_t memoryBytes() {
#ifdef __linux__
    // getrusage() would include what the parent held when it forked.
    return residentBytesOf("self");
#else
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<size_t>(usage.ru_maxrss);
#endif
}

void silenceCrashes() {
    const rlimit none{0, 0};
    setrlimit(RLIMIT_CORE, &none);
}

#endif

} // namespace facetry::platform
