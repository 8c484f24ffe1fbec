#include "gui/binary.h"
#include "io/support/files.h"
#include "support/broken_files.h"
#include "support/rigged_sample.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QStandardPaths>

namespace facetry::test {

class CommandsTest : public QObject {
    Q_OBJECT

    static QStringList withoutDisplay() { return {"env", "-u", "DISPLAY", "-u", "QT_QPA_PLATFORM"}; }

private slots:
    void infoPrintsTheReleasedJson() {
        const Run run = runFacetry({"info", "shape:cube", "--json"}, withoutDisplay());
        QCOMPARE(
            QJsonDocument::fromJson(run.output.toUtf8()),
            QJsonDocument::fromJson(R"({"meshes": 1, "materials": 1, "polygons": 6, "triangles": 12, "vertices": 24,
                     "bounds": {"min": [-1, -1, -1], "max": [1, 1, 1]}, "weights": {"min": 1, "mean": 1, "max": 1}, "textures": [], "warnings": [],
                     "clips": [], "joints": 0, "morphTargets": 0})"));
        QCOMPARE(run.errors, "");
    }

    void infoGivesWeightsTexturesAndWarnings() {
        const Run run = runFacetry({"info", dataPath("documents/version-1.obj"), "--json", "--weights-from", "red"},
                                   {"env", "LC_ALL=de_DE.UTF-8"});
        const QJsonDocument json = QJsonDocument::fromJson(run.output.toUtf8());
        QVERIFY(isNear(glm::dvec3(json["weights"]["min"].toDouble(), json["weights"]["mean"].toDouble(),
                                  json["weights"]["max"].toDouble()),
                       {0, 0.5, 1}));
        QVERIFY(json["textures"].toArray().contains(QJsonObject{{"path", "lost.png"}, {"found", false}}));
        QVERIFY(json["warnings"][0].toString().contains("lost.png") && run.errors.contains("lost.png"));
    }

    void aClipPosesInfoRenderAndConvert() {
        const Scratch scratch;
        const QString model = scratch.write("rig.gltf", riggedSample());
        const auto info = [](const QStringList& words) {
            return QJsonDocument::fromJson(runFacetry(QStringList{"info", "--json"} + words).output.toUtf8());
        };
        const QJsonDocument rest = info({model});
        QCOMPARE(rest["clips"][1], (QJsonObject{{"name", "Slide"}, {"seconds", 2}}));
        QVERIFY(rest["joints"] == 2 && rest["morphTargets"] == 1 && rest["bounds"]["max"][0] == 1);
        QCOMPARE(info({model, "--clip", "Slide", "--time", "0.5"})["bounds"]["max"][0], 2);

        const QStringList held{model, "--clip", "1", "--time", "60"};
        QCOMPARE(runFacetry(QStringList{"convert", "-o", scratch.path("still.glb")} + held).status, 0);
        const QJsonDocument still = info({scratch.path("still.glb")});
        QVERIFY(still["bounds"]["max"][0] == 5 && still["joints"] == 0 && still["clips"].toArray().isEmpty());
        QCOMPARE(render(held), render({scratch.path("still.glb")}));

        const Run unknown = runFacetry({"info", model, "--clip", "Dance"});
        QVERIFY(unknown.status == 2 && unknown.errors.contains("Spin") && unknown.errors.contains("Slide"));
    }

    void aCountThatLeavesNothingIsAnError() {
        const Scratch scratch;
        Project forest = open({"shape:sphere"}).project;
        for (int tree = 1; tree < 50; ++tree) {
            forest.scene.add({"Tree", NoIndex, 0, translation({3 * tree, 0, 0})});
        }
        const Run run = runFacetry(
            {"convert", write(forest, scratch.path("forest.glb")), "--simplify", "40", "-o", scratch.path("out.glb")});
        QVERIFY2(run.status == 1 && run.errors.contains("forest.glb") && run.errors.contains("nothing is left"),
                 qPrintable(run.errors));
        QCOMPARE(scratch.files(), QStringList{"forest.glb"});
    }

    void helpAndVersionNeedNoDisplay() {
        for (const QString command : {"render", "info", "convert"}) {
            const Run run = runFacetry({command, "--help"}, withoutDisplay());
            QVERIFY(run.status == 0 && run.output.startsWith("Usage: facetry " + command) &&
                    run.output.contains("--weights-from"));
        }
        QVERIFY(runFacetry({"--help"}, withoutDisplay()).output.contains("facetry convert"));
        QVERIFY(runFacetry({"--version"}, withoutDisplay())
                    .output.contains(QRegularExpression(R"(^facetry \d+\.\d+\.\d+\n$)")));
    }

    void failuresHaveTheirStatusAndHarmNoFile_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("named");
        const auto add = [](const char* command, int status, const char* named) {
            QTest::newRow(command) << command << status << named;
        };
        add("render shape:cube", 2, "-o");
        add("render -o @old.png", 2, "input");
        add("render shape:cube -o @old.png --sparkle", 2, "sparkle");
        add("render shape:cube -o @old.png --size 99999x2", 2, "16384");
        add("render shape:cube -o @old.png --size big", 2, "--size");
        add("render shape:cube -o @old.png --mode cartoon", 2, "mode");
        add("render shape:cube -o @old.png --blend 2", 2, "blend");
        add("render shape:cube -o @old.png --set wire.glitter=1", 2, "wire.glitter");
        add("render shape:cube -o @old.png --look @old.obj", 2, "old.obj");
        add("render shape:cube -o @old.png --look @gone.json", 1, "gone.json");
        add("render shape:cube -o @old.png --set material.glossMap=@gone.png", 1, "gone.png");
        add("render @gone.obj -o @old.png", 1, "gone.obj");
        add("render shape:cube -o @gone/a.png", 1, "a.png");
        add("render shape:cube -o @old.obj", 2, "old.obj");
        add("info shape:cube --clip Walk", 2, "no clips");
        add("info shape:cube --time soon", 2, "--time");
        add("info shape:cube --facet quads", 2, "--facet");
        add("info shape:cube --simplify -1", 2, "--simplify");
        add("render shape:cube shape:quad -o @a.png", 2, "{name}");
        add("convert shape:cube -o @a.blend", 2, "glb");
        add("convert @old.obj -o @old.obj", 2, "is the input");
        add("convert @old.png -o @old.obj", 1, "old.png");
        add("convert shape:cube -o @a.glb --weights blue", 2, "--weights");
        add("shape:cube --mode cartoon", 2, "mode");
    }
    void failuresHaveTheirStatusAndHarmNoFile() {
        QFETCH(QString, command);
        QFETCH(int, status);
        QFETCH(QString, named);
        const Scratch scratch;
        scratch.write("old.png", QByteArray("old"));
        scratch.write("old.obj", QByteArray("old"));
        const Run run = runFacetry(command.split(' ').replaceInStrings("@", scratch.path("") + '/'));
        QCOMPARE(run.status, status);
        QVERIFY2(run.errors.contains(named) && run.output.isEmpty(), qPrintable(run.errors));
        QCOMPARE(scratch.files(), (QStringList{"old.obj", "old.png"}));
        QCOMPARE(readFile(scratch.path("old.png")) + readFile(scratch.path("old.obj")), "oldold");
    }

    void brokenFilesFailCleanlyInTwoGibibytes() {
        const Scratch scratch;
        for (const BrokenFile& file : brokenFiles()) {
            const Run run =
                runFacetry({"info", scratch.write(file.name, file.bytes)}, {"prlimit", "--as=2147483648", "--cpu=5"});
            QVERIFY2(run.status == 1 && run.errors.contains(file.name) && run.errors.contains(file.cause),
                     qPrintable(file.name + run.errors));
        }
    }

    void renderNeedsNoXServerAlsoUnderWayland() {
        const Scratch scratch;
        const Run run = runFacetry({"render", "shape:cube", "--size", "480x360", "-o", scratch.path("a.png")},
                                   withoutDisplay() << "PATH=/nonexistent"
                                                    << "WAYLAND_DISPLAY=" + scratch.path("none"));
        QVERIFY2(run.status == 0 && run.errors.isEmpty(), qPrintable(run.errors));
        QCOMPARE(QImage(scratch.path("a.png")), render({"shape:cube"}));
    }

    void withoutEglRenderStartsItsOwnDisplayAndEndsIt() {
        const Scratch scratch;
        // A fake on the path records the server's process id.
        const QString real = QStandardPaths::findExecutable("Xvfb");
        QFile::setPermissions(
            scratch.write(
                "Xvfb", QString("#!/bin/sh\necho $$ >'%1'\nexec %2 \"$@\"\n").arg(scratch.path("pid"), real).toUtf8()),
            QFile::ExeOwner | QFile::ReadOwner);
        const Run run = runFacetry({"render", "shape:cube", "-o", scratch.path("a.png")},
                                   withoutDisplay() << "PATH=" + scratch.path("")
                                                    << "__EGL_VENDOR_LIBRARY_FILENAMES=" + scratch.path("none"));
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        QCOMPARE(QImage(scratch.path("a.png")).size(), QSize(1280, 720));
        const QString process = "/proc/" + readFile(scratch.path("pid")).trimmed() + "/exe";
        QVERIFY(!QFileInfo::exists(process));
    }

    void theHeapAsksForHugePages() {
        const auto textOf = [](const QString& path) {
            QFile file(path);
            return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        };
        if (!textOf("/sys/kernel/mm/transparent_hugepage/enabled").contains("[madvise]")) {
            QSKIP("This kernel does not wait to be asked.");
        }
        // A worker waits for its request, so there is time to look.
        QProcess worker;
        worker.start("env", {"-u", "GLIBC_TUNABLES", qEnvironmentVariable("FACETRY_BINARY"), "--worker"});
        QVERIFY(worker.waitForStarted(-1));
        QTRY_VERIFY_WITH_TIMEOUT(textOf(QString("/proc/%1/smaps").arg(worker.processId())).contains(" hg"), 60'000);
        worker.kill();
        worker.waitForFinished(-1);
    }

    void oldOpenGlAndBrokenShadersAreExplained() {
        const Scratch scratch;
        const QStringList command{"render", "shape:cube", "-o", scratch.path("a.png")};
        const Run old = runFacetry(command, {"env", "MESA_GL_VERSION_OVERRIDE=2.1"});
        QVERIFY2(old.status == 1 && old.errors.contains("OpenGL 3.3"), qPrintable(old.errors));
        scratch.write("modes/blinn-phong.glsl", QByteArray("nonsense"));
        const Run broken = runFacetry(command, {"env", "FACETRY_SHADERS=" + scratch.path("")});
        QVERIFY2(broken.status == 1 && broken.errors.contains("shader failed"), qPrintable(broken.errors));
        QVERIFY(runFacetry({"shape:cube"}, withoutDisplay()).errors.contains("no display"));
        QCOMPARE(scratch.files(), QStringList());
    }
};

FACETRY_SUITE("commands", CommandsTest)

} // namespace facetry::test

#include "commands_test.moc"
