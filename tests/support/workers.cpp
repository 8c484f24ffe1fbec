#include "support/workers.h"

#include "io/support/files.h"

#include <QProcess>

namespace facetry::test {

QString writeEndlessModel(const Scratch& scratch) {
    // Each node places the next twice.
    QByteArray nodes;
    for (int node = 1; node < 60; ++node) {
        nodes += QString(R"(<node id="n%1"><instance_node url="#n%2"/><instance_node url="#n%2"/></node>)")
                     .arg(node)
                     .arg(node + 1)
                     .toUtf8();
    }
    QByteArray text = readFile(dataPath("rectangle.dae"));
    text.replace(R"(<instance_geometry url="#shape"/>)", R"(<instance_node url="#n1"/>)");
    text.replace("<library_visual_scenes>",
                 "<library_nodes>" + nodes + R"(<node id="n60"/></library_nodes><library_visual_scenes>)");
    return scratch.write("endless.dae", text);
}

int findWorker() {
    const auto contents = [](const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    };
    const QByteArray parent = "PPid:\t" + QByteArray::number(QCoreApplication::applicationPid()) + '\n';
    for (const QString& id : QDir("/proc").entryList({"[0-9]*"}, QDir::Dirs)) {
        if (contents("/proc/" + id + "/status").contains(parent) &&
            contents("/proc/" + id + "/cmdline").contains("--worker")) {
            return id.toInt();
        }
    }
    return 0;
}

void killWorker() {
    const int worker = findWorker();
    if (worker <= 0 || QProcess::execute("sh", {"-c", QString("kill -KILL %1").arg(worker)}) != 0) {
        throw std::runtime_error("There is no worker to end.");
    }
}

} // namespace facetry::test
