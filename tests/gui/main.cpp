#include "io/support/worker.h"
#include "render/gl/gl.h"
#include "support/suite.h"
#include "ui/main_window.h"

#include <QApplication>
#include <QDir>

int main(int argc, char** argv) {
    facetry::runWorkerIfAsked(argc, argv);
    // The user's own settings, language and recovery files must neither matter nor change.
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"}) {
        qputenv(name, home.path().toLocal8Bit());
    }
    // Compiled shaders may stay, which saves most of a second for each picture.
    qputenv("MESA_SHADER_CACHE_DIR", QFileInfo(argv[0]).absoluteDir().filePath("shader-cache").toLocal8Bit());
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    QSurfaceFormat::setDefaultFormat(facetry::requiredFormat());
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QCoreApplication::setOrganizationName("Facetry");
    const QApplication application(argc, argv);
    QApplication::setQuitOnLastWindowClosed(false);
    facetry::applyPreferences();
    return facetry::test::runSuite(QCoreApplication::arguments());
}
