#include "benchmark.h"
#include "cli/allocator.h"

#include <QCoreApplication>
#include <QDir>
#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>
#include <QThread>

#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace facetry::benchmark {
namespace {

struct Cost {
    double seconds = 0;
    double megabytes = 0;
};

QByteArray procFile(const QString& path) {
    QFile file("/proc/" + path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// The resident memory of a process and its children. Libraries that they share count in each.
double residentMegabytes(const QString& process) {
    double sum =
        procFile(process + "/statm").split(' ').value(1).toDouble() * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
    for (const QString& thread : QDir("/proc/" + process + "/task").entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        for (const QString& child :
             QString(procFile(process + "/task/" + thread + "/children")).split(' ', Qt::SkipEmptyParts)) {
            // Until it has started its own program, a child only borrows its parent's memory.
            sum += procFile(child + "/cmdline") != procFile(process + "/cmdline") ? residentMegabytes(child) : 0;
        }
    }
    return sum;
}

Cost runOnce(const QStringList& command, bool watchMemory) {
    QByteArrayList words;
    std::vector<char*> arguments;
    for (const QString& word : command) {
        arguments.push_back(words.emplace_back(word.toLocal8Bit()).data());
    }
    arguments.push_back(nullptr);
    QElapsedTimer timer;
    timer.start();
    pid_t process = 0;
    int status = posix_spawnp(&process, arguments[0], nullptr, nullptr, arguments.data(), environ);
    rusage usage{};
    double peak = 0;
    while (process != 0 && wait4(process, &status, watchMemory ? WNOHANG : 0, &usage) == 0) {
        peak = std::max(peak, residentMegabytes(QString::number(process)));
        QThread::msleep(2);
    }
    if (status != 0) {
        qFatal("Failed: %s", qPrintable(command.join(' ')));
    }
    return {static_cast<double>(timer.nsecsElapsed()) / 1e9,
            std::max(peak, static_cast<double>(usage.ru_maxrss) * 1024 / 1e6)};
}

/// Runs the commands in alternation. Watching memory takes time, so that has runs of its own, which also warm the
/// caches.
QList<Cost> compare(const QList<QStringList>& commands, int rounds, int memoryRounds = 3) {
    std::vector<std::vector<double>> seconds(commands.size());
    std::vector<std::vector<double>> megabytes(commands.size());
    for (int round = -memoryRounds; round < rounds; ++round) {
        for (qsizetype at = 0; at < commands.size(); ++at) {
            const Cost cost = runOnce(commands[at], round < 0);
            round < 0 ? megabytes[at].push_back(cost.megabytes) : seconds[at].push_back(cost.seconds);
        }
    }
    QList<Cost> medians;
    for (qsizetype at = 0; at < commands.size(); ++at) {
        medians << Cost{percentile(seconds[at], 0.5), percentile(megabytes[at], 0.5)};
    }
    return medians;
}

QString program() {
    return QCoreApplication::applicationDirPath() + "/facetry";
}

QStringList tuned() {
    return {"env", QString("GLIBC_TUNABLES=") + AllocatorSettings};
}

QStringList facetryOn(const QString& folder, const QString& file) {
    return tuned() << program() << "render" << file << "--set"
                   << "antialiasing=false"
                   << "-o" << folder + "/facetry.png";
}

QStringList silently(const QStringList& command) {
    return QStringList{"sh", "-c", "exec \"$@\" >/dev/null 2>&1", "sh"} + command;
}

QStringList bakeOf(const QString& folder, const QString& file) {
    return silently({program(), "convert", file, "--mode", "blended", "-o", folder + "/baked.glb"});
}

struct Growth {
    const char* name;
    Asset few;
    Asset many;
};
constexpr std::array Growths{
    Growth{"500 and 5,000 meshes", {500, {12, 8}, 50}, ManyMeshes},
    Growth{"10 and 100 maps", {10, {12, 8}, 10, 1024}, {100, {12, 8}, 100, 1024}},
    Growth{"50 and 500 clips", {40, {12, 8}, 1, 0, false, 50}, {40, {12, 8}, 1, 0, false, 500}}};

QString textOf(const Cost& cost) {
    return fixed(cost.seconds, 2) + " s, " + fixed(cost.megabytes, 0) + " MB";
}

void printRatios(const QString& name, const Cost& first, const Cost& second, const Cost& over, const Cost& under) {
    printRow({name, textOf(first), textOf(second), fixed(over.seconds / under.seconds, 2),
              fixed(over.megabytes / under.megabytes, 2)});
}

void printGrowth(const QString& name, const QStringList& few, const QStringList& many) {
    const QList<Cost> costs = compare({few, many}, 3);
    printRatios(name, costs[0], costs[1], costs[1], costs[0]);
}

/// The seconds from the start of the window's process until it has shown the model at all, and exactly.
std::pair<double, double> startOn(const QString& file) {
    const QTemporaryDir settings;
    QElapsedTimer timer;
    timer.start();
    QProcess window;
    window.setReadChannel(QProcess::StandardError);
    window.start("env", {"XDG_CONFIG_HOME=" + settings.path(), "FACETRY_DEBUG=1",
                         "QT_LOGGING_RULES=facetry.frames.debug=true", program(), file});
    double first = 0;
    while (window.canReadLine() || window.waitForReadyRead(120'000)) {
        const QByteArray line = window.readLine();
        const double seconds = static_cast<double>(timer.nsecsElapsed()) / 1e9;
        first = first == 0 && line.contains("Shown:") ? seconds : first;
        if (line.contains("Shown: the exact")) {
            window.kill();
            window.waitForFinished();
            return {first, seconds};
        }
    }
    qFatal("The window did not show %s", qPrintable(file));
}

} // namespace

void makeInputs(const QString& folder) {
    for (const Asset& asset : {Textured, Scan, Dense, Bare}) {
        assetFile(folder, asset);
    }
    for (const Growth& growth : Growths) {
        assetFile(folder, growth.few);
        assetFile(folder, growth.many);
    }
    growthCases(folder);
    propsFolder(folder);
    instancesFile(folder, 10'000);
}

void measureFiles(const QString& folder) {
    const QList<std::pair<QString, QString>> rows{
        {"GLB, 6 parts of 20,000 triangles, twelve 2048-pixel maps", assetFile(folder, Textured)},
        {"GLB, 1M triangles under one 8192-pixel JPEG", assetFile(folder, Scan)},
        {"GLB, 2M triangles with normals and UVs", assetFile(folder, Dense)},
        {"GLB, 5,000 meshes of 192 triangles, 50 materials", assetFile(folder, ManyMeshes)},
        {"Knight.glb", knightFile()},
        {"OBJ, 2M triangles", torusFile(folder, TwoMillion, "obj")},
        {"PLY, 2M triangles", torusFile(folder, TwoMillion, "ply")},
        {"STL, 2M triangles", torusFile(folder, TwoMillion, "stl")}};
    const QStringList f3d{"f3d", "--quiet", "--resolution", "1280,720", "--output", folder + "/f3d.png"};
    printHeader({"Input", "Facetry", "F3D", "Time ratio", "Memory ratio"});
    for (const auto& [name, file] : rows) {
        if (!file.isEmpty()) {
            const QList<Cost> costs = compare({facetryOn(folder, file), tuned() << f3d << "--dry-run" << file}, 5);
            printRatios(name, costs[0], costs[1], costs[0], costs[1]);
        }
    }
    const QString first = rows[0].second;
    const QList<Cost> costs =
        compare({{program(), "render", first, "-o", folder + "/facetry.png"}, f3d + QStringList{first}}, 5);
    printRatios("The first row, with each program's default settings", costs[0], costs[1], costs[0], costs[1]);
}

void measureScaling(const QString& folder) {
    printHeader({"File to PNG", "The smaller", "Ten times as much", "Time ratio", "Memory ratio"});
    for (const QString format : {"obj", "ply", "stl", "glb"}) {
        const QString large = torusFile(folder, TwentyMillion, format);
        printGrowth(format.toUpper() + ", 2M and 20M triangles",
                    facetryOn(folder, torusFile(folder, TwoMillion, format)), facetryOn(folder, large));
        QFile::remove(large);
    }
    for (const auto& [name, few, many] : Growths) {
        printGrowth(name, facetryOn(folder, assetFile(folder, few)), facetryOn(folder, assetFile(folder, many)));
    }
}

void measureGrowth(const QString& folder) {
    printHeader({"Case", "The smaller", "Ten times as much", "Time ratio", "Memory ratio"});
    for (const auto& [name, smaller, larger] : growthCases(folder)) {
        const QStringList many = silently(QStringList{program()} + larger);
        if (smaller.isEmpty()) {
            printRow({name, {}, textOf(compare({many}, 1, 1)[0]), {}, {}});
        } else {
            const QList<Cost> costs = compare({silently(QStringList{program()} + smaller), many}, 3, 1);
            printRatios(name, costs[0], costs[1], costs[1], costs[0]);
        }
    }
}

void measureExport(const QString& folder) {
    const QString scan = assetFile(folder, Bare);
    const QList<Cost> costs = compare(
        {silently({program(), "convert", scan, "--paint", "harden,at=1:0:0,radius=0.6", "-o", folder + "/baked.glb"}),
         silently({"assimp", "export", scan, folder + "/assimp.glb", "-fglb2"})},
        5);
    printHeader({"Export", "Facetry", "assimp export", "Time ratio", "Memory ratio"});
    printRatios("GLB, 1M triangles, partly hardened", costs[0], costs[1], costs[0], costs[1]);
    printHeader({"Baking `blended` to GLB", "Cost"});
    for (const auto& [name, file] : {std::pair("PLY, 2M triangles", torusFile(folder, TwoMillion, "ply")),
                                     std::pair("GLB, 2M triangles with normals and UVs", assetFile(folder, Dense))}) {
        printRow({name, textOf(compare({bakeOf(folder, file)}, 3)[0])});
    }
    printHeader({"Baking `blended` to GLB", "The smaller", "Ten times as much", "Time ratio", "Memory ratio"});
    for (const auto& [name, few, many] : Growths) {
        printGrowth(name, bakeOf(folder, assetFile(folder, few)), bakeOf(folder, assetFile(folder, many)));
    }
}

void measureStart(const QString& folder) {
    printHeader({"From the start of the process", "First picture", "Final picture"});
    for (const auto& [name, file] : {std::pair("Twelve 2048-pixel maps", assetFile(folder, Textured)),
                                     std::pair("1M triangles under an 8192-pixel JPEG", assetFile(folder, Scan)),
                                     std::pair("The sample", QString())}) {
        std::vector<double> first;
        std::vector<double> last;
        for (int round = 0; round < 5; ++round) {
            const auto [shown, exact] = startOn(file);
            first.push_back(shown);
            last.push_back(exact);
        }
        printRow({name, fixed(percentile(first, 0.5), 2) + " s", fixed(percentile(last, 0.5), 2) + " s"});
    }
}

} // namespace facetry::benchmark
