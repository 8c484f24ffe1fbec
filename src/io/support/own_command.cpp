#include "io/support/own_command.h"

#include <QFileInfo>
#include <QProcess>

namespace facetry {
namespace {

constexpr auto OwnCommandVariable = "FACETRY_OWN_COMMAND";

} // namespace

void startOwnCommand(QProcess& process, const QStringList& arguments, platform::Priority priority) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(OwnCommandVariable, "1");
    process.setProcessEnvironment(environment);
    platform::prepareChild(process, priority);
    // The tests are another program, in the same folder.
    process.start(QFileInfo(platform::ownExecutable()).path() + "/facetry", arguments);
}

bool isOwnCommand() {
    return qEnvironmentVariableIsSet(OwnCommandVariable);
}

void runOwnCommand(const QStringList& arguments, Progress& progress) {
    QProcess process;
    startOwnCommand(process, arguments, platform::Priority::Low);
    process.closeWriteChannel();
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(20)) {
        if (progress.cancelled()) {
            process.kill();
        }
        while (process.canReadLine() && !progress.cancelled()) {
            progress.note(process.readLine().trimmed().toDouble());
        }
    }
    progress.check();
    if (process.error() == QProcess::FailedToStart || process.exitStatus() != QProcess::NormalExit) {
        throw Error(Text::tr("The helper process failed: %1").arg(process.errorString()));
    }
    if (process.exitCode() != 0) {
        throw Error(QString::fromUtf8(process.readAllStandardError()).section("facetry: ", -1).trimmed());
    }
}

} // namespace facetry
