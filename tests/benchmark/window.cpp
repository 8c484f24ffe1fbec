#include "benchmark.h"

#include "ui/gallery.h"
#include "ui/main_window.h"
#include "ui/widgets/orbit_view.h"
#include "ui/widgets/path_field.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTest>
#include <QThreadPool>

namespace facetry::benchmark {
namespace {

double millisecondsOf(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void waitUntil(const std::function<bool()>& condition) {
    if (!QTest::qWaitFor(condition, 300'000)) {
        qFatal("The window did not get there.");
    }
}

class WindowBench {
public:
    WindowBench() {
        m_window.resize(1366, 740);
        m_window.show();
        m_window.start({"shape:cube"});
        settle();
    }

    void open(const QString& path) {
        m_window.document().undoStack().setClean();
        m_window.start({path});
    }
    void trigger(const char* action) { m_window.findChild<QAction*>(action)->trigger(); }
    MainWindow& window() { return m_window; }

    void settle() {
        QCoreApplication::processEvents();
        waitUntil([this] { return !m_window.document().locked() && m_window.viewport().settled(); });
        waitUntil([] { return QThreadPool::globalInstance()->activeThreadCount() == 0; });
    }

    void pickFile(const QString& path) {
        QFile::remove(path);
        QFileDialog* dialog = nullptr;
        waitUntil([&] { return (dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) != nullptr; });
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog*>(dialog)->accept();
    }

    /// Prints the longest time that the event loop was held, drawing included.
    void measureStall(const QString& name, const std::function<void()>& action) {
        double longest = 0;
        QElapsedTimer sinceBeat;
        QElapsedTimer total;
        QTimer heart;
        QObject::connect(&heart, &QTimer::timeout, [&] {
            longest = std::max(longest, millisecondsOf(sinceBeat));
            sinceBeat.start();
        });
        sinceBeat.start();
        total.start();
        heart.start(1);
        action();
        settle();
        QTest::qWait(30);
        printRow({name, fixed(longest, 0) + " ms", fixed(millisecondsOf(total) / 1000, 1) + " s"});
    }

    /// Returns the frame rate and the time of the exact frame that follows, and prints that frame's stall.
    QString orbit(const QString& name) {
        constexpr double Seconds = 4;
        QWindow* const handle = m_window.windowHandle();
        QPoint place = m_window.viewport().mapTo(&m_window, QPoint(20, 300));
        const QSignalSpy frames(&m_window.viewport(), &Viewport::frameDrawn);
        QTest::mousePress(handle, Qt::MiddleButton, {}, place);
        QElapsedTimer timer;
        for (timer.start(); millisecondsOf(timer) < Seconds * 1000;) {
            const qsizetype before = frames.size();
            // There and back, to stay within the window.
            constexpr int FramesEachWay = 150;
            QTest::mouseMove(handle, place += QPoint(before / FramesEachWay % 2 == 0 ? 4 : -4, 0));
            while (frames.size() == before) {
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            }
        }
        const double rate = static_cast<double>(frames.size()) / millisecondsOf(timer) * 1000;
        measureStall("Stop orbiting " + name, [&] { QTest::mouseRelease(handle, Qt::MiddleButton, {}, place); });
        return QString("%1 frames/s, then %2 s for the exact frame")
            .arg(fixed(rate, 1), fixed(frames.back().at(0).toDouble() / 1000, 2));
    }

    /// From the key until the first picture of the next model is on screen. The user looks at each for a second.
    std::vector<double> nextFileMilliseconds(int files) {
        std::vector<double> times;
        while (std::ssize(times) < files) {
            settle();
            QTest::qWait(1000);
            const QString before = m_window.document().origin().title;
            bool drawn = false;
            QEventLoop loop;
            QObject::connect(&m_window.viewport(), &Viewport::frameDrawn, &loop,
                             [&] { drawn = m_window.document().origin().title != before; });
            QObject::connect(&m_window.viewport(), &Viewport::frameShown, &loop, [&] {
                if (drawn) {
                    loop.quit();
                }
            });
            QElapsedTimer timer;
            timer.start();
            trigger("actionNextFile");
            loop.exec();
            times.push_back(millisecondsOf(timer));
        }
        return times;
    }

    double playFramesPerSecond(Mode mode) {
        constexpr int Milliseconds = 4000;
        m_window.document().editLook({}, [mode](Look& look) { look.mode = mode; });
        m_window.findChild<QListWidget*>("clips")->setCurrentRow(2 + static_cast<int>(mode));
        QTest::qWait(1500);
        const QSignalSpy frames(&m_window.viewport(), &Viewport::frameDrawn);
        QEventLoop loop;
        QTimer::singleShot(Milliseconds, Qt::PreciseTimer, &loop, &QEventLoop::quit);
        loop.exec();
        trigger("actionPlay");
        return static_cast<double>(frames.size()) * 1000 / Milliseconds;
    }

private:
    MainWindow m_window;
};

} // namespace

void measureWindow(const QString& folder) {
    const QString torus = torusFile(folder, TwoMillion, "ply");
    const QString instances = instancesFile(folder, 10'000);
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    WindowBench bench;
    MainWindow& window = bench.window();
    printHeader({"Action", "Longest stall", "Until all is done"});
    bench.measureStall("Open 10,000 instances", [&] { bench.open(instances); });
    bench.measureStall("Select the last of them", [&] { window.document().select({Selection::Kind::Node, 10'000}); });
    bench.measureStall("Isolate it", [&] { bench.trigger("actionIsolate"); });
    bench.measureStall("Show all again", [&] { bench.trigger("actionShowAll"); });
    bench.measureStall("Search them", [&] { QTest::keyClicks(window.findChild<QLineEdit*>("search"), "1"); });
    bench.measureStall("Clear the search", [&] { window.findChild<QLineEdit*>("search")->clear(); });
    window.document().select({});
    QList<QStringList> results;
    const auto orbit = [&](const QString& name) { results << QStringList{"Orbiting " + name, bench.orbit(name)}; };
    orbit("10,000 instances");
    bench.measureStall("Open 5,000 meshes", [&] { bench.open(assetFile(folder, ManyMeshes)); });
    orbit("5,000 meshes");
    bench.measureStall("Open twelve 2048-pixel maps", [&] { bench.open(assetFile(folder, Textured)); });
    const QString huge = torusFile(folder, TwentyMillion, "ply");
    bench.measureStall("Open 20M triangles", [&] { bench.open(huge); });
    orbit("20M triangles");

    bench.measureStall("Open 2M triangles", [&] { bench.open(torus); });
    QFile::remove(huge);
    orbit("2M triangles");
    const QSignalSpy idleFrames(&window.viewport(), &Viewport::frameDrawn);
    QTest::qWait(2000);
    const qsizetype idle = idleFrames.size();
    bench.measureStall("Save", [&] { bench.trigger("actionSaveAs"), bench.pickFile(folder + "/saved.facetry"); });
    bench.measureStall("Save Image, 3840 pixels wide", [&] {
        bench.trigger("actionSaveImage");
        window.findChild<QSpinBox*>("imageWidth")->setValue(3840);
        window.findChild<QDialog*>("ImageDialog")->accept();
        bench.pickFile(folder + "/saved.png");
    });
    bench.measureStall("Preview the export", [&] {
        bench.trigger("actionExport");
        const auto& preview = dynamic_cast<OrbitView&>(*window.findChild<QWidget*>("preview"));
        waitUntil([&] { return !preview.picture().isNull(); });
    });
    bench.measureStall("Export GLB", [&] {
        QFile::remove(folder + "/exported.glb");
        window.findChild<PathField*>("path")->setPath(folder + "/exported.glb");
        window.findChild<QDialog*>("ExportDialog")->accept();
    });
    bench.measureStall("Split into triangles", [&] { bench.trigger("actionFacetTriangles"); });
    bench.measureStall("Simplify to 2,000", [&] {
        bench.trigger("actionSimplify");
        emit window.findChild<QWidget*>("SimplifyPanel")->findChild<QDialogButtonBox*>()->accepted();
    });

    const QSize size = window.viewport().size();
    bench.open(propsFolder(folder));
    QTest::qWait(500);
    const std::vector<double> times = bench.nextFileMilliseconds(11);
    results << QStringList{"The next file in a folder of props: median, slowest",
                           fixed(percentile(times, 0.5), 0) + " ms, " + fixed(percentile(times, 1), 0) + " ms"};
    window.findChild<QWidget*>("filesDock")->hide();
    if (!knightFile().isEmpty()) {
        bench.open(knightFile());
        bench.settle();
        for (const Mode mode : {Mode::BlinnPhong, Mode::Pbr}) {
            results << QStringList{QString("Playing Knight in `%1`").arg(modeInfo(mode).name),
                                   fixed(bench.playFramesPerSecond(mode), 1) + " frames/s"};
        }
        window.document().editLook({}, [&](Look& look) { look = Gallery[0].appliedTo(window.document().look()); });
        bench.settle();
        orbit("Knight with every effect on");
    }
    printHeader({QString("Viewport of %1x%2").arg(size.width()).arg(size.height()), "Result"});
    std::ranges::for_each(results, printRow);
    printRow({"Idle for 2 s", QString("%1 frames").arg(idle)});
}

} // namespace facetry::benchmark
