#include "io/support/files.h"
#include "support/suite.h"

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace facetry::test {

class InterruptedSavesTest : public QObject {
    Q_OBJECT

    /// Runs `action` in a process whose files cannot grow past 4 kB, and returns how that ended.
    static int withTinyFiles(void (*onOverflow)(int), const std::function<int()>& action) {
        const pid_t child = fork();
        if (child == 0) {
            const rlimit limit{4096, 4096};
            setrlimit(RLIMIT_FSIZE, &limit);
            static_cast<void>(std::signal(SIGXFSZ, onOverflow));
            _exit(action());
        }
        int status = 0;
        waitpid(child, &status, 0);
        return status;
    }

private slots:
    void aKillInTheMiddleOfASaveLeavesTheOldFile() {
        const Scratch scratch;
        const QString path = scratch.write("a.facetry", QByteArray("the old work"));
        const Project project = open({}).project;
        const int status =
            withTinyFiles([](int) { static_cast<void>(raise(SIGKILL)); }, [&] { return save(project, path), 0; });
        QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
        QCOMPARE(readFile(path), "the old work");
    }

    void aFullDiskIsAnErrorAndLeavesTheOldFile() {
        const Scratch scratch;
        const QString path = scratch.write("a.facetry", QByteArray("the old work"));
        // The small one fails only when the last buffer is flushed.
        for (const char* input : {"shape:island", "shape:sphere,density=6"}) {
            const Project project = open({input}).project;
            QCOMPARE(withTinyFiles(SIG_IGN,
                                   [&] { return errorOf([&] { save(project, path); }).contains("a.facetry") ? 0 : 1; }),
                     0);
            QCOMPARE(readFile(path), "the old work");
            QCOMPARE(scratch.files(), QStringList{"a.facetry"});
        }
    }
};

FACETRY_SUITE("interrupted_saves", InterruptedSavesTest)

} // namespace facetry::test

#include "interrupted_saves_test.moc"
#endif
