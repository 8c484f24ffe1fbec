#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/display.h"
#include "render/diagnosis.h"
#include "render/gl/offscreen.h"

#include <QGuiApplication>
#include <QScreen>
#include <QThread>

namespace facetry {

void runDiagnosis(const Invocation& invocation) {
    // The window's driver is the one of interest, and without a display that of `render`.
    std::optional<AnyDisplay> display;
    if (!hasDisplay()) {
        display.emplace();
    }
    int justTheName = 1;
    const QGuiApplication application(justTheName, invocation.argv);
    printResult(QString("Facetry %1 with Qt %2 (%3) on %4, %5, %6 cores, screen scale %7")
                    .arg(FACETRY_VERSION, qVersion(), QGuiApplication::platformName(), QSysInfo::prettyProductName(),
                         QSysInfo::currentCpuArchitecture())
                    .arg(QThread::idealThreadCount())
                    .arg(application.devicePixelRatio()));
    const OffscreenContext context;
    const Diagnosis diagnosis = diagnose();
    printResult(diagnosis.lines.join('\n'));
    if (!diagnosis.passed) {
        throw Exit(FileFailed);
    }
}

} // namespace facetry
