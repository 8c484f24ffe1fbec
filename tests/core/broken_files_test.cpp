#include "io/document/document_format.h"
#include "io/export/exporter.h"
#include "io/formats/obj/obj_format.h"
#include "io/formats/ply/ply_format.h"
#include "io/formats/stl/stl_format.h"
#include "io/support/files.h"
#include "support/broken_files.h"
#include "support/gltf_sample.h"
#include "support/workers.h"

#include <future>

namespace facetry::test {

class BrokenFilesTest : public QObject {
    Q_OBJECT

private slots:
    void theErrorNamesTheFileAndTheCause() {
        const Scratch scratch;
        for (const BrokenFile& file : brokenFiles()) {
            const QString message = errorOf([&] { open({scratch.write(file.name, file.bytes)}); });
            QVERIFY2(message.contains(file.name) && message.section(file.name, 1).contains(file.cause),
                     qPrintable(file.name + ": " + message));
        }
        QVERIFY(errorOf([&] { open({scratch.path("absent.obj")}); }).contains("no such file"));
        QVERIFY(errorOf([&] { open({scratch.path(".")}); }).contains("not a regular file"));
    }

    void whatIsSkippedIsNamed_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("named");
        const QByteArray triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
        QTest::newRow("not finite") << triangle + "v nan 0 1e99\nf 1 2 4\n"
                                    << "not a finite number";
        QTest::newRow("curve") << triangle + "cstype bezier\n"
                               << "cstype";
        QTest::newRow("library") << "mtllib gone.mtl\n" + triangle << "gone.mtl";
        QTest::newRow("no end")
            << QByteArray(
                   "solid\nfacet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n")
            << "cut off";
        QTest::newRow("extension") << GltfSample().set(R"("extensionsRequired": ["ACME_sparkle"])").text()
                                   << "ACME_sparkle";
    }
    void whatIsSkippedIsNamed() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, named);
        const Loaded loaded = open({Scratch().write("model", bytes)});
        QVERIFY(trianglesOf(loaded.project.scene) > 0);
        QVERIFY2(loaded.warnings.join(' ').contains(named), qPrintable(loaded.warnings.join(' ')));
        QVERIFY(isWellFormed(loaded.project.scene.meshes[0].mesh()));
    }

    void everyTruncationIsRefusedOrWhole_data() {
        QTest::addColumn<QString>("format");
        QTest::addColumn<QByteArray>("bytes");
        const Scratch scratch;
        Progress progress;
        for (const QString format : {"obj", "ply", "stl"}) {
            const QString path = scratch.path("a." + format);
            exportModel(open({"shape:cube"}).project, path, {exportFormatOf(path)}, progress);
            QTest::addRow("%s", qPrintable(format)) << format << readFile(path);
        }
        QTest::newRow("text ply") << "ply" << readFile(dataPath("awkward/bom.ply"));
        QTest::newRow("text stl") << "stl" << readFile(dataPath("awkward/upper-case.stl"));
        QTest::newRow("wide obj") << "obj" << readFile(dataPath("awkward/utf16.obj"));
        QTest::newRow("document") << "facetry" << readFile(dataPath("documents/version-1.facetry"));
    }
    void everyTruncationIsRefusedOrWhole() {
        QFETCH(QString, format);
        QFETCH(QByteArray, bytes);
        const QMap<QString, Imported (*)(QByteArray, const QString&, Progress&)> readers{
            {"obj", readObj}, {"ply", readPly}, {"stl", readStl}};
        const auto read = [&](qsizetype size) {
            // A block of exactly this size lets the sanitizer see a read past its end.
            const std::vector<char> block(bytes.begin(), bytes.begin() + size);
            const QByteArray cut = QByteArray::fromRawData(block.data(), size);
            Progress progress;
            return readers.contains(format) ? readers[format](cut, "/nonexistent/a", progress)
                                            : Imported{readDocument(cut).project.scene, {}, {}, {}};
        };
        const size_t whole = trianglesOf(read(bytes.size()).scene);
        QVERIFY(whole > 0);
        for (qsizetype size = 0; size < bytes.size(); ++size) {
            Imported imported;
            if (errorOf([&] { imported = read(size); }).isEmpty() && !imported.scene.meshes.empty()) {
                QVERIFY(isWellFormed(imported.scene.meshes[0].mesh()));
                // An OBJ file has no count or end mark, so a cut between two faces cannot be seen.
                QVERIFY2(format == "obj" || trianglesOf(imported.scene) == whole || !imported.warnings.isEmpty(),
                         qPrintable(QString::number(size)));
            }
        }
    }

    void aKilledReaderIsAnError() {
        SKIP_UNLESS_LINUX();
        const Scratch scratch;
        auto message =
            std::async(std::launch::async, [&] { return errorOf([&] { open({writeEndlessModel(scratch)}); }); });
        EVENTUALLY(findWorker() != 0);
        killWorker();
        QVERIFY(message.get().contains("endless.dae: The reader crashed"));
    }

    void cancellingEndsTheReader() {
        SKIP_UNLESS_LINUX();
        const Scratch scratch;
        Progress progress;
        auto loading = std::async(std::launch::async, [&] { return load({writeEndlessModel(scratch)}, progress); });
        EVENTUALLY(findWorker() != 0);
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, loading.get());
        QCOMPARE(findWorker(), 0);
    }

    void aReaderThatNeverEndsIsStopped() {
        const Scratch scratch;
        QVERIFY(errorOf([&] { open({writeEndlessModel(scratch)}); }).contains("for a file of its size"));
    }

    void badShapesNameTheParameter() {
        for (const auto& [shape, named] :
             QList<std::pair<QString, QString>>{{"shape:sphere,density=99999999999", "density"},
                                                {"shape:sphere,density=2.5", "density"},
                                                {"shape:terrain,size=1", "size"},
                                                {"shape:terrain,octaves=99", "octaves"},
                                                {"shape:cube,size=2", "size"},
                                                {"shape:torus", "terrain"}}) {
            const QString input = shape;
            QVERIFY_THROWS_EXCEPTION(UsageError, open({input}));
            QVERIFY(errorOf([&] { open({input}); }).section(": ", 1).contains(named));
        }
    }
};

FACETRY_SUITE("broken_files", BrokenFilesTest)

} // namespace facetry::test

#include "broken_files_test.moc"
