#include "support/workers.h"

#include "support/gltf_sample.h"

namespace facetry::test {

QString writeEndlessModel(const Scratch& scratch) {
    QByteArray nodes;
    for (int node = 1; node < 60; ++node) {
        nodes += QString(R"({"children": [%1, %1]},)").arg(node).toUtf8();
    }
    return scratch.write("endless.gltf", GltfSample().set("\"nodes\": [" + nodes + R"({"mesh": 0}])").text());
}

int findWorker() {
    const auto contents = [](const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    };
    const QByteArray parent = "PPid:\t" + QByteArray::number(QCoreApplication::applicationPid()) + '\n';
    for (const QString& id : QDir("/proc").entryList({"[0-9]*"}, QDir::Dirs)) {
        if (contents("/proc/" + id + "/status").contains(parent) &&
            contents("/proc/" + id + "/cmdline").contains("--assimp-worker")) {
            return id.toInt();
        }
    }
    return 0;
}

} // namespace facetry::test
