#include "benchmark.h"

#include <QCoreApplication>
#include <QDir>
#include <QElapsedTimer>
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
QList<Cost> compare(const QList<QStringList>& commands, int rounds) {
    constexpr int MemoryRounds = 3;
    std::vector<std::vector<double>> seconds(commands.size());
    std::vector<std::vector<double>> megabytes(commands.size());
    for (int round = -MemoryRounds; round < rounds; ++round) {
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

QStringList facetryOn(const QString& folder, const QString& file) {
    return {QCoreApplication::applicationDirPath() + "/facetry",
            "render",
            file,
            "--set",
            "antialiasing=false",
            "-o",
            folder + "/facetry.png"};
}

QString textOf(const Cost& cost) {
    return fixed(cost.seconds, 2) + " s, " + fixed(cost.megabytes, 0) + " MB";
}

} // namespace

void measureFiles(const QString& folder) {
    QList<std::pair<QString, double>> rows{{torusFile(folder, TwoMillion, "obj"), 0.3},
                                           {torusFile(folder, TwoMillion, "ply"), 0.55},
                                           {torusFile(folder, TwoMillion, "stl"), 0.7},
                                           {torusFile(folder, TwoMillion, "glb"), 0.75}};
    if (const QString suzanne = qEnvironmentVariable("FACETRY_MODELS") + "/classic/suzanne.obj";
        QFile::exists(suzanne)) {
        rows.emplace_back(suzanne, 0.7);
    }
    printHeader({"Input", "Facetry", "F3D", "Time ratio (target)", "Memory ratio (target 0.80)"});
    for (const auto& [file, target] : rows) {
        const QList<Cost> costs = compare(
            {facetryOn(folder, file),
             {"f3d", "--dry-run", "--quiet", "--resolution", "1280,720", "--output", folder + "/f3d.png", file}},
            7);
        const QFileInfo info(file);
        printRow({info.size() > 1'000'000
                      ? info.suffix().toUpper() + ", " + fixed(static_cast<double>(info.size()) / 1e6, 0) + " MB"
                      : info.fileName(),
                  textOf(costs[0]), textOf(costs[1]),
                  fixed(costs[0].seconds / costs[1].seconds, 2) + " (" + fixed(target, 2) + ')',
                  fixed(costs[0].megabytes / costs[1].megabytes, 2)});
    }
}

void measureScaling(const QString& folder) {
    constexpr int TwentyMillion = 3163;
    printHeader({"Input", "2M triangles", "20M triangles", "Time ratio (target 12)", "Memory ratio (target 12)"});
    for (const QString format : {"obj", "ply", "stl", "glb"}) {
        const QString large = torusFile(folder, TwentyMillion, format);
        const QList<Cost> costs =
            compare({facetryOn(folder, torusFile(folder, TwoMillion, format)), facetryOn(folder, large)}, 3);
        printRow({format.toUpper(), textOf(costs[0]), textOf(costs[1]), fixed(costs[1].seconds / costs[0].seconds, 1),
                  fixed(costs[1].megabytes / costs[0].megabytes, 1)});
        QFile::remove(large);
    }
    printHeader({"Instances of one mesh", "File to PNG"});
    for (const int count : {1, 10'000}) {
        printRow({QString::number(count), textOf(compare({facetryOn(folder, instancesFile(folder, count))}, 3)[0])});
    }
}

} // namespace facetry::benchmark
