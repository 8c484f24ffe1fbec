#include "gui/binary.h"
#include "io/support/files.h"
#include "support/suite.h"

#include <QDir>
#include <QJsonDocument>
#include <QProcess>
#include <QTest>

#include <fstream>

namespace facetry::test {

class ManyFilesTest : public QObject {
    Q_OBJECT

    /// Three models whose textures differ, but have one name.
    static QStringList writePack(const Scratch& scratch) {
        QDir(scratch.path("pack")).mkpath(".");
        QStringList paths;
        for (const auto& [shape, color] :
             {std::pair("cube", 0xffff0000U), std::pair("quad", 0xff00ff00U), std::pair("sphere", 0xff0000ffU)}) {
            const QString map = scratch.write("pack_colors.png", solidImage(color));
            const Project project = open({QString("shape:") + shape, {}, {{"material.diffuseMap", map}}}).project;
            paths << write(project, scratch.path(QString("pack/%1.glb").arg(shape)));
        }
        return paths;
    }

    static QMap<QString, QByteArray> contentsOf(const QString& folder) {
        QMap<QString, QByteArray> contents;
        for (const QFileInfo& file :
             QDir(folder).entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)) {
            contents[file.fileName()] = file.isFile() ? readFile(file.filePath()) : QByteArray();
        }
        return contents;
    }

private slots:
    void eachOutputIsThatOfASingleCall_data() {
        QTest::addColumn<QString>("extension");
        QTest::addColumn<QStringList>("command");
        QTest::newRow("glb") << "glb" << QStringList{"convert", "--simplify", "60",   "--paint",
                                                     "harden",  "--paint",    "vary", "--bake-light"};
        QTest::newRow("textures beside it") << "obj" << QStringList{"convert", "--jobs", "3"};
        QTest::newRow("over the bound on memory")
            << "png" << QStringList{"render", "--size", "64x48", "--jobs", "3", "--memory", "190"};
        QTest::newRow("pictures") << "png" << QStringList{"render", "--size", "64x48", "--look", "toon"};
    }

    void eachOutputIsThatOfASingleCall() {
        QFETCH(const QString, extension);
        QFETCH(const QStringList, command);
        const Scratch scratch;
        QVERIFY(QDir(scratch.path("single")).mkpath("."));
        for (const QString& path : writePack(scratch)) {
            const QString output = scratch.path("single/" + QFileInfo(path).baseName() + '.' + extension);
            QCOMPARE(runFacetry(command + QStringList{path, "-o", output}).status, 0);
        }
        const Run run =
            runFacetry(command + QStringList{scratch.path("pack"), "-o", scratch.path("all/{name}." + extension)});
        QVERIFY2(run.status == 0 && !run.errors.contains('\r'), qPrintable(run.errors));
        QCOMPARE(contentsOf(scratch.path("all")).keys(), contentsOf(scratch.path("single")).keys());
        QVERIFY(contentsOf(scratch.path("all")) == contentsOf(scratch.path("single")));
    }

    void aFailureIsNamedAndTheRestGoOn() {
        const Scratch scratch;
        writePack(scratch);
        const QString broken = scratch.write("pack/damaged.glb", QByteArray("glTF"));
        const Run run = runFacetry({"convert", scratch.path("pack"), "-o", scratch.path("out/{name}.glb")});
        QCOMPARE(run.status, 1);
        QVERIFY2(run.errors.contains(broken) && run.errors.contains("1 of 4"), qPrintable(run.errors));
        QCOMPARE(contentsOf(scratch.path("out")).keys(), (QStringList{"cube.glb", "quad.glb", "sphere.glb"}));
    }

    void infoPrintsOneObjectALine() {
        const Scratch scratch;
        const QStringList paths = writePack(scratch);
        const QStringList lines = runFacetry({"info", scratch.path("pack"), "--json"}).output.trimmed().split('\n');
        QCOMPARE(lines.size(), paths.size());
        for (qsizetype at = 0; at < paths.size(); ++at) {
            QJsonObject summary = QJsonDocument::fromJson(lines[at].toUtf8()).object();
            QCOMPARE(summary.take("file").toString(), paths[at]);
            QCOMPARE(summary,
                     QJsonDocument::fromJson(runFacetry({"info", paths[at], "--json"}).output.toUtf8()).object());
        }
        QCOMPARE(runFacetry({"info", "shape:cube", "shape:quad"}).output.count("file:      shape:"), 2);
    }

    void clashesAndMistakesAreRefusedBeforehand() {
        const Scratch scratch;
        writePack(scratch);
        const QString pack = scratch.path("pack");
        const QString out = scratch.path("out/{name}.glb");
        const QString twin = write(open({"shape:cube"}).project, scratch.path("Cube.stl"));
        const auto before = contentsOf(pack);
        for (const auto& [arguments, said] : QList<std::pair<QStringList, QString>>{
                 {{pack, twin, "-o", out}, "would both be written"},
                 {{pack, "-o", scratch.path("pack/../pack/{name}.glb")}, "is the input"},
                 {{pack, "-o", scratch.path("out/all.glb")}, "{name}"},
                 {{pack, "-o", out, "--mode", "shiny"}, "mode"},
                 {{pack, "-o", out, "--jobs", "0"}, "--jobs"}}) {
            const Run run = runFacetry(QStringList{"convert"} + arguments);
            QVERIFY2(run.status == 2 && run.errors.contains(said), qPrintable(run.errors));
        }
        QVERIFY(!QFileInfo::exists(scratch.path("out")) && contentsOf(pack) == before);
    }

    void aDocumentTakesThePlaceOfItsModel() {
        const Scratch scratch;
        const QString model = writePack(scratch)[2];
        QCOMPARE(runFacetry({"convert", model, "--simplify", "40", "-o", scratch.path("pack/sphere.facetry")}).status,
                 0);
        const QStringList command{"convert", scratch.path("pack"), "-o", scratch.path("out/{name}.glb")};
        const Run run = runFacetry(command);
        QVERIFY2(run.status == 0 && run.errors.contains("sphere.glb is left out"), qPrintable(run.errors));
        QVERIFY(contentsOf(scratch.path("out")).size() == 3 &&
                trianglesOf(openScene(scratch.path("out/sphere.glb"))) <= 40);

        save(open({"shape:quad"}).project, scratch.path("pack/cube.facetry"));
        QVERIFY(runFacetry(command).errors.contains("would both be written"));
    }

    void namesAreTakenAsTheyAre() {
        const Scratch scratch;
        const QByteArray cube = readFile(write(open({"shape:cube"}).project, scratch.path("cube.glb")));
        scratch.write("{name}/100%done.glb", cube);
        scratch.write("{name}/a\\b.glb", cube);
        std::ofstream(scratch.path("{name}").toStdString() + "/caf\xe9.glb") << cube.toStdString();
        const QString pack = scratch.path("{name}");

        QCOMPARE(runFacetry({"convert", pack, "-o", pack + "/out/{name}.obj"}).status, 0);
        for (const QString name : {"100%done", "a\\b", "café"}) {
            const Loaded loaded = open({pack + "/out/" + name + ".obj"});
            QVERIFY2(loaded.warnings.isEmpty() && loaded.project.source.sideFiles.size() == 1, qPrintable(name));
        }
        QCOMPARE(
            runFacetry({"render", pack, "--frames", "1", "--size", "16x16", "-o", pack + "/frames/{name}-%02d.png"})
                .status,
            0);
        QCOMPARE(contentsOf(pack + "/frames").keys(), (QStringList{"100%done-00.png", "a\\b-00.png", "café-00.png"}));
        QCOMPARE(runFacetry({"convert", scratch.path("cube.glb"), "-o", pack + "/single.glb"}).status, 0);
        QVERIFY(QFile::exists(pack + "/single.glb"));
    }

    void aFolderThatCannotBeMadeIsNamedWithItsCause() {
        const Scratch scratch;
        const QString locked = QFileInfo(scratch.write("locked/file", QByteArray())).path();
        QVERIFY(QFile::setPermissions(locked, QFile::ReadOwner | QFile::ExeOwner));
        const auto unlock =
            qScopeGuard([&] { QFile::setPermissions(locked, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner); });
        // Root may write anywhere, unless it gives that up.
        const QStringList asUser =
            QFileInfo(locked).ownerId() == 0 ? QStringList{"setpriv", "--bounding-set=-dac_override"} : QStringList();
        for (const char* output : {"/new/{name}.glb", "/{name}.glb", "/{name}.obj"}) {
            const Run run = runFacetry({"convert", "shape:cube", "-o", locked + output}, asUser);
            QVERIFY2(run.status == 1 && run.errors.contains("Permission denied"), qPrintable(run.errors));
        }
    }

    void childrenEndWithTheBatch_data() {
        QTest::addColumn<bool>("killed");
        QTest::newRow("SIGTERM") << false;
        QTest::newRow("SIGKILL") << true;
    }

    void childrenEndWithTheBatch() {
        QFETCH(const bool, killed);
        const Scratch scratch;
        QProcess batch;
        batch.start(qEnvironmentVariable("FACETRY_BINARY"),
                    {"convert", "shape:sphere,density=500", "shape:terrain,size=700", "--jobs", "2", "--paint",
                     "occlusion", "-o", scratch.path("{name}.glb")});
        QVERIFY(batch.waitForStarted(-1));
        const auto textOf = [](const QString& path) {
            QFile file(path);
            return QString(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
        };
        QStringList children;
        EVENTUALLY(
            (children =
                 textOf(QString("/proc/%1/task/%1/children").arg(batch.processId())).split(' ', Qt::SkipEmptyParts))
                .size() == 2);
        killed ? batch.kill() : batch.terminate();
        QVERIFY(batch.waitForFinished(-1));
        EVENTUALLY(std::ranges::none_of(children,
                                        [](const QString& id) { return QFileInfo::exists("/proc/" + id + "/exe"); }));
        QCOMPARE(scratch.files(), QStringList());
    }

    void aTerminalGetsAProgressBar() {
        QProcess terminal;
        terminal.start("script", {"-qec", "\"$FACETRY_BINARY\" info shape:cube shape:quad", "/dev/null"});
        QVERIFY(terminal.waitForFinished(-1));
        QVERIFY(terminal.readAllStandardOutput().contains("[###############...............] 1/2"));
    }
};

FACETRY_SUITE("many_files", ManyFilesTest)

} // namespace facetry::test

#include "many_files_test.moc"
