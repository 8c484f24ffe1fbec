#include "cli/display.h"

#include "cli/arguments.h"
#include "render/software/surfaceless.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QMutex>
#include <QStandardPaths>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#elif defined(Q_OS_WIN)
#include <windows.h>
#endif

namespace facetry {

#ifdef Q_OS_LINUX

namespace {

bool useSurfacelessEgl() {
    const auto hasPlugin = [](const QString& folder) { return QFileInfo::exists(folder + "/platforms/libqeglfs.so"); };
    // EGL is tried first, because Qt ends the program if its platform does not start.
    if (std::ranges::none_of(QCoreApplication::libraryPaths(), hasPlugin) || !SurfacelessContext::isOffered()) {
        return false;
    }
    // Qt's eglfs is meant for a whole screen, so it is told to leave that, the input and the terminal alone.
    for (const auto& [name, value] :
         std::initializer_list<std::pair<const char*, const char*>>{{"QT_QPA_PLATFORM", "eglfs"},
                                                                    {"EGL_PLATFORM", "surfaceless"},
                                                                    {"QT_QPA_EGLFS_INTEGRATION", "none"},
                                                                    {"QT_QPA_EGLFS_FB", "/dev/null"},
                                                                    {"QT_QPA_EGLFS_DISABLE_INPUT", "1"},
                                                                    {"QT_QPA_EGLFS_HIDECURSOR", "1"},
                                                                    {"QT_QPA_ENABLE_TERMINAL_KEYBOARD", "1"},
                                                                    {"QT_QPA_NO_SIGNAL_HANDLER", "1"},
                                                                    {"QT_QPA_PRESERVE_CONSOLE_STATE", "1"}}) {
        qputenv(name, value);
    }
    return true;
}

} // namespace

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
}

AnyDisplay::AnyDisplay() {
    const bool hasX = !qEnvironmentVariableIsEmpty("DISPLAY");
    if ((!hasX || qgetenv("QT_QPA_PLATFORM") != "xcb") && useSurfacelessEgl()) {
        return;
    }
    qputenv("QT_QPA_PLATFORM", "xcb");
    if (hasX) {
        return;
    }
    const QByteArray program = QStandardPaths::findExecutable("Xvfb").toLocal8Bit();
    std::array<int, 2> ends{};
    if (program.isEmpty() || pipe(ends.data()) != 0) {
        throw Error(Text::tr("There is no display, and Xvfb is not installed to stand in for one."));
    }
    const QByteArray descriptor = QByteArray::number(ends[1]);
    m_server = fork();
    if (m_server == 0) {
        // Even if this process is killed, the server is told to clean up and go.
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        const int nothing = open("/dev/null", O_RDWR);
        for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
            dup2(nothing, stream);
        }
        execl(program.constData(), "Xvfb", "-displayfd", descriptor.constData(), "-screen", "0", "64x64x24",
              "-nolisten", "tcp", "-noreset", nullptr);
        _exit(1);
    }
    close(ends[1]);
    constexpr int Patience = 30'000;
    QByteArray number;
    pollfd waiting{ends[0], POLLIN, 0};
    for (char digit = 0; !number.endsWith('\n') && poll(&waiting, 1, Patience) > 0 && read(ends[0], &digit, 1) == 1;) {
        number += digit;
    }
    close(ends[0]);
    if (!number.endsWith('\n')) {
        throw Error(Text::tr("There is no display, and Xvfb did not start."));
    }
    qputenv("DISPLAY", ':' + number.trimmed());
}

AnyDisplay::~AnyDisplay() {
    if (const auto server = static_cast<pid_t>(m_server); server > 0) {
        kill(server, SIGTERM);
        waitpid(server, nullptr, 0);
    }
}

#else

bool hasDisplay() {
    return true;
}

AnyDisplay::AnyDisplay() = default;
AnyDisplay::~AnyDisplay() = default;

#endif

void useUtf8Console() {
#ifdef Q_OS_WIN
    static const UINT before = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] { SetConsoleOutputCP(before); });
#endif
}

void reportQtFailuresPlainly() {
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
        static QString lastWarning;
        static QMutex mutex;
        const QMutexLocker lock(&mutex);
        if (type == QtFatalMsg) {
            printMessage(Text::tr("Cannot use the display: %1").arg((lastWarning + ' ' + message).simplified()));
            std::_Exit(FileFailed);
        }
        if (type == QtWarningMsg) {
            lastWarning = message;
        }
        if (qEnvironmentVariableIsSet("FACETRY_DEBUG")) {
            printMessage(message);
        }
    });
}

} // namespace facetry
