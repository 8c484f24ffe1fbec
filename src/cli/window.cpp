#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/display.h"
#include "render/gl/offscreen.h"
#include "ui/dialogs/prompts.h"
#include "ui/main_window.h"

#include <QApplication>
#include <QThreadPool>

namespace facetry {

void runWindow(const Invocation& invocation) {
    const Arguments arguments(
        invocation.words, {},
        Text::tr("Opens a model, several or a folder in a window. Without a window:\n\n"
                 "  facetry render  INPUT -o OUT.png   draws a picture\n"
                 "  facetry info    INPUT              prints counts and bounds\n"
                 "  facetry convert INPUT -o OUT.EXT   exports, with the look baked in\n\n"
                 "Each has its own --help."),
        {{"diagnose", Text::tr("Name the graphics driver, check what it draws, and time some frames.")}});
    if (arguments.has("diagnose")) {
        runDiagnosis(invocation);
        return;
    }
    const LoadRequest request = arguments.request();
    checkLook(request);
    if (!hasDisplay() && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        throw Error(Text::tr("There is no display to open a window on. \"facetry render\" works without one."));
    }
    QSurfaceFormat::setDefaultFormat(requiredFormat());
    int justTheName = 1;
    const QApplication application(justTheName, invocation.argv);
    QGuiApplication::setDesktopFileName("org.facetry.Facetry");
    applyPreferences();
    try {
        // Without OpenGL, Qt would show the whole window black.
        const OffscreenContext probe;
    } catch (const Error& error) {
        printMessage(error.message());
        newMessage(nullptr, QMessageBox::Critical, error.message())->exec();
        throw Exit(FileFailed);
    }
    {
        MainWindow window;
        window.show();
        window.start(request, arguments.inputs().mid(1));
        QApplication::exec();
    }
    QThreadPool::globalInstance()->waitForDone();
}

} // namespace facetry
