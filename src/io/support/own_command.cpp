#include "io/support/own_command.h"

#include "io/support/platform.h"

#include <QFileInfo>
#include <QProcess>

namespace facetry {

QString commandProgram() {
    // The tests are another program, in the same folder.
    return QFileInfo(platform::ownExecutable()).path() + "/facetry";
}

void runOwnCommand(const QStringList& arguments, Progress& progress) {
    QProcess process;
    platform::lowerPriorityOf(process);
    process.start(commandProgram(), arguments);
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
