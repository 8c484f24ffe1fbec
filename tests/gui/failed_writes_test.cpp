#include "gui/user.h"
#include "io/support/files.h"
#include "io/video/animation_writer.h"
#include <QDir>

namespace facetry::test {

class FailedWritesTest : public QObject {
    Q_OBJECT

    /// Puts a script in the place of ffmpeg. It can call the real one as $REAL.
    static QStringList withFfmpeg(const Scratch& scratch, const QByteArray& script) {
        const QString path = scratch.write("bin/ffmpeg", "#!/bin/sh\n" + script + '\n');
        QFile::setPermissions(path, QFile::ReadOwner | QFile::ExeOwner);
        return {"env", "PATH=" + scratch.path("bin") + ':' + qEnvironmentVariable("PATH"), "REAL=" + findFfmpeg()};
    }

private slots:
    void aVideoThatFfmpegCutShortReplacesNothing() {
        if (findFfmpeg().isEmpty()) {
            QSKIP("ffmpeg is not installed.");
        }
        const Scratch scratch;
        // It succeeds in silence, with half of the file on the disk.
        const QStringList prefix = withFfmpeg(scratch, R"(case "$*" in *framecrc*) exec "$REAL" "$@";; esac
            "$REAL" "$@"; for last; do :; done; file=${last#file:}
            echo "$* $GLIBC_TUNABLES" >"$0.said"; truncate -s $(($(stat -c %s "$file") * 2 / 3)) "$file")");
        for (const char* name : {"a.mp4", "a.webm"}) {
            const QString video = scratch.write(name, QByteArray("the good one"));
            const Run run =
                runFacetry({"render", "shape:cube", "--frames", "20", "--size", "64x64", "-o", video}, prefix);
            QVERIFY2(run.status == 1 && run.errors.contains(name), qPrintable(run.errors));
            QCOMPARE(readFile(video), "the good one");
            const QByteArray said = readFile(scratch.path("bin/ffmpeg.said"));
            QVERIFY(said.contains("-c:v lib") && !said.contains("glibc"));
        }
    }

    void theCauseOfAFailedWriteIsNamed_data() {
        QTest::addColumn<QString>("command");
        for (const char* name : {"a.glb", "a.gltf", "a.obj", "a.ply", "a.fbx", "a.dae", "a.stl", "a.facetry"}) {
            QTest::newRow(name) << "convert";
        }
        for (const char* name : {"a.png", "a.jpg", "a.bmp", "a.gif"}) {
            QTest::newRow(name) << "render";
        }
    }
    void theCauseOfAFailedWriteIsNamed() {
        QFETCH(const QString, command);
        const Scratch scratch;
        const Run run = runFacetry({command, "shape:island", "-o", scratch.path(QTest::currentDataTag())},
                                   {"env", "MESA_SHADER_CACHE_DISABLE=true", "prlimit", "--fsize=3000"});
        QVERIFY2(run.status == 1 && run.errors.contains("File too large") && !run.errors.contains(".facetry-"),
                 qPrintable(run.errors));
        QCOMPARE(QDir(scratch.path({})).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot),
                 QStringList());
    }

    void moreTexturesThanOpenFilesAreWritten() {
        constexpr Index Textures = 150;
        Project project;
        for (Index at = 0; at < Textures; ++at) {
            Mesh mesh = openScene("shape:quad").meshes[0].mesh();
            mesh.parts[0].slot = at;
            project.scene.materials.emplace_back().map(MapKind::Diffuse).image = Image::ofPixels(
                QString("map%1.png").arg(at), solidImage(0xff000000 + at).convertToFormat(QImage::Format_RGBA8888));
            project.scene.add({}, std::move(mesh));
        }
        const Scratch scratch;
        const Run run = runFacetry({"convert", write(project, scratch.path("a.glb")), "-o", scratch.path("a.obj")},
                                   {"prlimit", "--nofile=64"});
        QVERIFY2(run.status == 0, qPrintable(run.errors));
        QCOMPARE(scratch.files().size(), Textures + 3);
    }

    void olderFramesAreMentioned() {
        const Scratch scratch;
        const auto draw = [&](const QString& frames) {
            return runFacetry(
                       {"render", "shape:cube", "--size", "16x16", "--frames", frames, "-o", scratch.path("%02d.png")})
                .errors;
        };
        QCOMPARE(draw("5"), "");
        QVERIFY(draw("2").contains("02.png to 04.png"));
    }

    void anInterruptRemovesAnUnpackedArchive() {
        const Scratch scratch;
        QVERIFY(QDir().mkpath(scratch.path("temp")));
        // It is interrupted as soon as the folder is there. A shell would ignore SIGINT for it.
        const QString hook = scratch.write("watch.sh", QByteArray(R"("$@" & child=$!
            while kill -0 $child 2>/dev/null; do
                for made in "$TMPDIR"/facetry-*; do [ -d "$made" ] && kill -TERM $child && break 2; done
            done; wait $child)"));
        runFacetry({"info", dataPath("misread/other/download.zip")},
                   {"env", "TMPDIR=" + scratch.path("temp"), "sh", hook});
        QVERIFY(QDir(scratch.path("temp")).isEmpty());
    }

    void anUnreadCompressionIsNamed() {
        for (const QString method : {"LZMA", "Deflate64"}) {
            QVERIFY(errorOf([&] {
                        open({dataPath("engines/" + method.toLower() + ".zip")});
                    }).contains("packed with " + method));
        }
    }
};

FACETRY_SUITE("failed_writes", FailedWritesTest)

} // namespace facetry::test

#include "failed_writes_test.moc"
