#include "benchmark.h"

#include "cli/allocator.h"
#include "io/support/worker.h"
#include "ui/main_window.h"

#include <QApplication>
#include <QDir>
#include <QTemporaryDir>

#include <QElapsedTimer>
#include <QProcess>
#include <iostream>

namespace facetry::benchmark {

double percentile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values.at(static_cast<size_t>(share * static_cast<double>(values.size() - 1)));
}

double secondsOf(const QString& command, const QStringList& arguments) {
    QElapsedTimer timer;
    timer.start();
    QProcess process;
    process.start(command, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0) {
        qFatal("%s failed: %s", qPrintable(command), process.readAllStandardError().constData());
    }
    return static_cast<double>(timer.elapsed()) / 1000;
}

double convertSeconds(const QStringList& arguments) {
    return secondsOf(QCoreApplication::applicationDirPath() + "/facetry", QStringList("convert") + arguments);
}

void printRow(const QStringList& cells) {
    std::cout << "| " << cells.join(" | ").toStdString() << " |" << std::endl;
}

void printHeader(const QStringList& cells) {
    std::cout << '\n';
    printRow(cells);
    printRow(QStringList(cells.size(), "---"));
}

} // namespace facetry::benchmark

int main(int argc, char** argv) {
    using namespace facetry::benchmark;
    facetry::runWorkerIfAsked(argc, argv);
    // This process has the program's own allocator settings, and passes them on to no other.
    facetry::useHugePages();
    qunsetenv("GLIBC_TUNABLES");
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"}) {
        qputenv(name, home.path().toLocal8Bit());
    }
    qputenv("MESA_SHADER_CACHE_DIR", QFileInfo(argv[0]).absoluteDir().filePath("shader-cache").toLocal8Bit());
    QSurfaceFormat::setDefaultFormat(facetry::requiredFormat());
    const QApplication application(argc, argv);
    facetry::applyPreferences();
    const QStringList wanted = QCoreApplication::arguments().mid(2);
    if (wanted.contains("inputs")) {
        makeInputs(QCoreApplication::arguments().value(1));
        return 0;
    }
    // The other programs run first, while this one is small: a child's peak memory starts at its parent's.
    for (const auto& [name, measure] :
         {std::pair("files", &measureFiles), std::pair("scale", &measureScaling), std::pair("growth", &measureGrowth),
          std::pair("export", &measureExport), std::pair("start", &measureStart), std::pair("window", &measureWindow),
          std::pair("brush", &measureBrush), std::pair("aim", &measureAiming), std::pair("simplify", &measureSimplify),
          std::pair("bake", &measureBaking)}) {
        if (wanted.isEmpty() || wanted.contains(name)) {
            measure(QCoreApplication::arguments().value(1));
        }
    }
    return 0;
}
