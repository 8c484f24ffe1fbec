#include "gui/user.h"
#include "io/support/files.h"
#include "io/video/animation_writer.h"
#include "support/rigged_sample.h"

#include <QImageReader>
#include <QProcess>
#include <QProgressBar>

namespace facetry::test {

class AnimationTest : public QObject {
    Q_OBJECT

    static Run sequence(const QStringList& arguments, const QString& path) {
        return runFacetry(QStringList{"render", "--size", "160x120", "-o", path} + arguments);
    }

private slots:
    void aTurntableGoesOnceRound() {
        const Scratch scratch;
        const QStringList island{"shape:island", "--set", "camera.target=0,0,0", "--set"};
        QCOMPARE(sequence(island + QStringList{"camera.position=0,3,9", "--turntable", "--frames", "4"},
                          scratch.path("f-%03d.png"))
                     .status,
                 0);
        QCOMPARE(scratch.files(), (QStringList{"f-000.png", "f-001.png", "f-002.png", "f-003.png"}));
        for (const auto& [name, position] : {std::pair("f-001.png", "-9,3,0"), std::pair("f-002.png", "0,3,-9")}) {
            QVERIFY(compare(QImage(scratch.path(name)),
                            render(island + QStringList{QString("camera.position=") + position}, "160x120"))
                        .within > 0.99);
        }
    }

    void framesAreSpreadOverTheClip() {
        const Scratch scratch;
        const QStringList rig{scratch.write("rig.gltf", riggedSample()),
                              "--set",
                              "camera.position=1,2,6",
                              "--set",
                              "camera.target=0,0,0",
                              "--clip",
                              "0"};
        QCOMPARE(sequence(rig + QStringList{"--frames", "4"}, scratch.path("%d.png")).status, 0);
        const QString threeQuarters = QString::number(openScene(rig[0]).clips[0].seconds() * 0.75);
        QCOMPARE(QImage(scratch.path("3.png")), render(rig + QStringList{"--time", threeQuarters}, "160x120"));
        QVERIFY(QImage(scratch.path("3.png")) != QImage(scratch.path("0.png")));
    }

    void noFrameLeavesThePicture() {
        const Scratch scratch;
        const QString plank = scratch.write("a.obj", "v -1 0 5\nv 1 0 5\nv 0 1 -5\nf 1 2 3\n");
        QCOMPARE(sequence({plank, "--turntable", "--frames", "8"}, scratch.path("%d.png")).status, 0);
        for (int frame = 0; frame < 8; ++frame) {
            const QImage picture(scratch.path(QString("%1.png").arg(frame)));
            for (int y = 0; y < picture.height(); ++y) {
                QVERIFY(picture.pixel(0, y) == 0xff202028 && picture.pixel(159, y) == 0xff202028);
            }
        }
    }

    void qtReadsTheGifAsTheFrames() {
        for (const char* background : {"background=#4060a0", "background=transparent"}) {
            const Scratch scratch;
            const QStringList turn{"shape:island",       "--look", "toon",     "--set",       "ground=false", "--set",
                                   "antialiasing=false", "--set",  background, "--turntable", "--frames",     "3"};
            QCOMPARE(sequence(turn, scratch.path("a.gif")).status, 0);
            QCOMPARE(sequence(turn, scratch.path("%d.png")).status, 0);
            QImageReader gif(scratch.path("a.gif"));
            QCOMPARE(gif.imageCount(), 3);
            int milliseconds = 0;
            for (int frame = 0; frame < 3; ++frame) {
                // What is clear has no colour.
                const QImage shown = gif.read().convertToFormat(QImage::Format_ARGB32_Premultiplied);
                const QImage exact = QImage(scratch.path(QString("%1.png").arg(frame))).convertToFormat(shown.format());
                milliseconds += gif.nextImageDelay();
                const double mean = compare(shown, exact).mean;
                QVERIFY2(mean < 4, qPrintable(QString("%1 %2 %3").arg(background).arg(frame).arg(mean)));
                QCOMPARE(qAlpha(shown.pixel(0, 0)), qAlpha(exact.pixel(0, 0)));
            }
            QVERIFY(milliseconds == 100 && gif.loopCount() == -1);
        }
    }

    void ffmpegReadsTheVideoBack() {
        if (findFfmpeg().isEmpty()) {
            QSKIP("ffmpeg is not installed.");
        }
        for (const char* name : {"a.mp4", "a.webm"}) {
            const Scratch scratch;
            QCOMPARE(sequence({"shape:island", "--set", "camera.position=0,3,9", "--frames", "5"}, scratch.path(name))
                         .status,
                     0);
            QCOMPARE(QProcess::execute("ffmpeg", {"-v", "error", "-i", scratch.path(name), scratch.path("%d.png")}), 0);
            QCOMPARE(scratch.files().size(), 6);
            QVERIFY(compare(QImage(scratch.path("1.png")),
                            render({"shape:island", "--set", "camera.position=0,3,9"}, "160x120"))
                        .mean < 6);
        }
    }

    void mistakesAreNamedAndLeaveNothing() {
        const Scratch scratch;
        for (const auto& [option, name, said] :
             {std::tuple("--frames=3", "a.png", "%03d"), std::tuple("--frames=0", "a.gif", "--frames"),
              std::tuple("--fps=x", "a.gif", "--fps"), std::tuple("--clip=Run", "a.gif", "no clip")}) {
            const Run run = sequence({"shape:cube", option}, scratch.path(name));
            QVERIFY2(run.status == 2 && run.errors.contains(said), option);
        }
        const Run run = runFacetry({"render", "shape:cube", "-o", scratch.path("a.mp4")}, {"env", "PATH=/nonexistent"});
        QVERIFY(run.status == 1 && run.errors.contains("needs ffmpeg"));
        QVERIFY(QDir(scratch.path("")).isEmpty(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot));
    }

    void theWindowSavesATurntableAndCancelsAnother() {
        const Scratch scratch;
        User user({"shape:cube"});
        const auto save = [&](const QString& seconds, const QString& name) {
            user.trigger("actionSaveAnimation");
            user.type("seconds", seconds);
            user.type("animationWidth", "100");
            user.dialog<QDialog>().accept();
            user.pickFile(scratch.path(name));
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        };
        save("0.2", "a.gif");
        user.settle();
        QCOMPARE(QImageReader(scratch.path("a.gif")).imageCount(), 6);
        save("600", "b.gif");
        User::waitFor([&] { return user.find<QProgressBar>("jobProgress").value() > 0; }, "progress");
        user.click("cancelJob");
        user.settle();
        QCOMPARE(QDir(scratch.path("")).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot),
                 QStringList{"a.gif"});
    }
};

FACETRY_SUITE("animation", AnimationTest)

} // namespace facetry::test

#include "animation_test.moc"
