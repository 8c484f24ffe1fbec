#include "cli/allocator.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/display.h"
#include "io/support/raw_names.h"
#include "io/support/worker.h"

#include <csignal>

int main(int argc, char** argv) {
    using namespace facetry;
    useHugePages();
    runWorkerIfAsked(argc, argv);
    useUtf8Console();
    reportQtFailuresPlainly();
#ifdef SIGXFSZ
    // Past a file size limit, a write should fail and be reported, not kill the program.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
#endif
    QCoreApplication::setOrganizationName("Facetry");
    QCoreApplication::setApplicationName("Facetry");
    QCoreApplication::setApplicationVersion(FACETRY_VERSION);

    Invocation invocation{argc, argv, {}};
    {
        // Only Qt knows the arguments in Unicode on every system.
        const QCoreApplication application(argc, argv);
        invocation.words = QCoreApplication::arguments();
    }
    for (int at = 1; at < argc && invocation.words.size() == argc; ++at) {
        const QString before = invocation.words[at - 1];
        if (invocation.words[at].contains(QChar::ReplacementCharacter) && before != "-o" && before != "--output") {
            invocation.words[at] = nameablePath(argv[at]);
        }
    }
    const QHash<QString, void (*)(const Invocation&)> commands{
        {"info", runInfo}, {"convert", runConvert}, {"render", runRender}};
    const QString command = commands.contains(invocation.words.value(1)) ? invocation.words.takeAt(1) : QString();
    try {
        commands.value(command, runWindow)(invocation);
    } catch (const Exit& exit) {
        return exit.status();
    } catch (const UsageError& error) {
        printMessage(error.message());
        return WrongUsage;
    } catch (const std::exception& failure) {
        printMessage(describe(failure));
        return FileFailed;
    }
    return Done;
}
