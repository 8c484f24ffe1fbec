#include "io/support/worker.h"

#include "io/document/document_format.h"
#include "io/formats/assimp/assimp_import.h"
#include "io/formats/gltf/read/decompression.h"
#include "io/formats/gltf/read/gltf_reader.h"
#include "io/import/scene_checks.h"
#include "io/support/files.h"
#include "io/support/platform.h"

#include <QBuffer>
#include <QDataStream>
#include <QFile>
#include <QProcess>
#include <assimp/Importer.hpp>

#include <cstring>
#include <thread>

namespace facetry {
namespace {

constexpr std::string_view WorkerFlag = "--worker";

enum WorkerExit { Finished = 0, TookTooLong = 70, TookTooMuchMemory = 71, Orphaned = 72 };
enum class WorkerTask : quint8 { Import, Decompress };

/// Ends a reader that uses far more than the bytes it has opened can explain. Processor time, unlike the
/// clock, does not punish a busy machine or a slow disk.
[[noreturn]] void watchImport() {
    const double patience = std::max(1, qEnvironmentVariableIntValue("FACETRY_PATIENCE"));
    for (;;) {
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        const double megabytes = static_cast<double>(bytesOpened()) / 1e6;
        if (platform::processorSeconds() > patience * (3 + 2 * megabytes)) {
            std::_Exit(TookTooLong);
        }
        if (static_cast<double>(platform::memoryBytes()) / 1e6 > patience * (1000 + 300 * megabytes)) {
            std::_Exit(TookTooMuchMemory);
        }
    }
}

/// The parent keeps standard input open for as long as it lives.
[[noreturn]] void watchParent() {
    while (std::getchar() != EOF) {
    }
    std::_Exit(Orphaned);
}

QByteArray receiveRequest() {
    qint64 size = 0;
    QByteArray request;
    if (std::fread(&size, sizeof size, 1, stdin) == 1) {
        request.resize(size);
        request.resize(static_cast<qsizetype>(std::fread(request.data(), 1, static_cast<size_t>(size), stdin)));
    }
    return request;
}

/// Both ends are the same program, so plain values go as they lie in memory.
template <typename T> QByteArray rawBytesOf(const T& value) {
    static_assert(std::is_trivially_copyable_v<T>);
    return {reinterpret_cast<const char*>(&value), sizeof value};
}

QByteArray documentOf(const Scene& scene) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    Progress progress;
    writeDocument({scene, {}}, buffer, progress);
    return buffer.data();
}

/// The scene takes the rest of the stream.
Scene readScene(QDataStream& stream) {
    return readDocument(stream.device()->readAll()).project.scene;
}

void writeImported(QDataStream& stream, const Imported& imported, const OpenedFiles& opened) {
    checkScene(imported.scene);
    const QByteArray document = documentOf(imported.scene);
    stream << QString() << opened.paths() << imported.warnings
           << QByteArrayList(imported.embeddedImages.begin(), imported.embeddedImages.end());
    stream << countOf(imported.textures);
    for (const TextureRequest& texture : imported.textures) {
        stream << texture.material << texture.role << texture.name << texture.embedded << texture.inverted
               << rawBytesOf(texture.sampling);
    }
    stream.device()->write(document);
}

Imported readImported(QDataStream& stream) {
    Imported imported;
    QByteArrayList images;
    Index textures = 0;
    QStringList opened;
    stream >> opened >> imported.warnings >> images >> textures;
    OpenedFiles::add(opened);
    imported.embeddedImages.assign(images.begin(), images.end());
    while (imported.textures.size() < textures && stream.status() == QDataStream::Ok) {
        TextureRequest& texture = imported.textures.emplace_back();
        QByteArray sampling;
        stream >> texture.material >> texture.role >> texture.name >> texture.embedded >> texture.inverted >> sampling;
        std::memcpy(&texture.sampling, sampling.constData(), std::min<size_t>(sampling.size(), sizeof(Sampling)));
    }
    imported.scene = readScene(stream);
    if (std::ranges::any_of(imported.textures, [&](const TextureRequest& texture) {
            return texture.material >= imported.scene.materials.size();
        })) {
        throw Error(Text::tr("The reader returned damaged data."));
    }
    return imported;
}

/// The reply starts with an error message, which is empty if a result follows.
void serve(QDataStream& request, QDataStream& reply) {
    WorkerTask task{};
    QString format;
    QString path;
    request >> task >> format >> path;
    std::thread(watchImport).detach();
    const OpenedFiles opened;
    if (task == WorkerTask::Decompress) {
        GltfFile file(readFile(path), path);
        decompress(file);
        Progress progress;
        writeImported(reply, readGltf(file, progress), opened);
        return;
    }
    // Never freed: the process is about to end, and freeing millions of faces takes time.
    static auto* const importer = new Assimp::Importer;
    writeImported(reply, readAssimpFile(*importer, path, format), opened);
}

QString describeExit(const QProcess& process) {
    if (process.error() == QProcess::FailedToStart) {
        return Text::tr("The helper process did not start: %1").arg(process.errorString());
    }
    const int code = process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    if (code == TookTooLong) {
        return Text::tr("Reading it took longer than the limit for a file of its size. If it is not damaged, set "
                        "FACETRY_PATIENCE to 10 and try again.");
    }
    if (code == TookTooMuchMemory) {
        return Text::tr("Reading it took more memory than the limit for a file of its size. If it is not damaged, set "
                        "FACETRY_PATIENCE to 10 and try again.");
    }
    return Text::tr(
        "The reader crashed on it. It may be damaged, or have nodes that are nested too deeply or in a cycle.");
}

/// Runs a worker on what `write` streams, and returns what `read` makes of its reply.
template <typename Write, typename Read> auto askWorker(Progress& progress, const Write& write, const Read& read) {
    QByteArray request;
    QDataStream requestStream(&request, QIODevice::WriteOnly);
    write(requestStream);
    QProcess process;
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(platform::ownExecutable(), {QLatin1String(WorkerFlag.data())});
    const qint64 size = request.size();
    process.write(reinterpret_cast<const char*>(&size), sizeof size);
    process.write(request);
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(20)) {
        if (progress.cancelled()) {
            process.kill();
        }
    }
    progress.check();
    if (process.error() == QProcess::FailedToStart || process.exitStatus() != QProcess::NormalExit ||
        process.exitCode() != Finished) {
        throw Error(describeExit(process));
    }
    QDataStream reply(&process);
    QString failure;
    reply >> failure;
    if (!failure.isEmpty()) {
        throw Error(failure);
    }
    return read(reply);
}

} // namespace

Imported importWithAssimp(const QString& path, const QString& format, Progress& progress) {
    return askWorker(
        progress, [&](QDataStream& request) { request << WorkerTask::Import << format << path; }, readImported);
}

Imported importCompressedGltf(const QString& path, Progress& progress) {
    return askWorker(
        progress, [&](QDataStream& request) { request << WorkerTask::Decompress << QString() << path; }, readImported);
}

QStringList assimpPatterns() {
    std::string list;
    Assimp::Importer().GetExtensionList(list);
    return QString::fromStdString(list).split(';');
}

void runWorkerIfAsked(int argc, char** argv) {
    if (argc != 2 || argv[1] != WorkerFlag) {
        return;
    }
    platform::silenceCrashes();
    platform::makeStandardInputBinary();
    QFile output;
    if (!output.open(platform::takeStandardOutput(), QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        std::_Exit(Orphaned);
    }
    QDataStream reply(&output);
    try {
        QDataStream request(receiveRequest());
        std::thread(watchParent).detach();
        serve(request, reply);
    } catch (const std::exception& failure) {
        reply << describe(failure);
    }
    output.flush();
    std::_Exit(Finished);
}

} // namespace facetry
