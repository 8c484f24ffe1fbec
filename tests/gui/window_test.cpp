#include "gui/user.h"
#include "io/support/files.h"
#include "support/workers.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QOpenGLContext>
#include <QOpenGLWidget>
#include <QPushButton>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QThreadPool>

namespace facetry::test {

class WindowTest : public QObject {
    Q_OBJECT

    static void paintAcross(User& user) {
        user.drag(user.viewport(), user.middle() - QPoint(60, 0), user.middle() + QPoint(60, 30));
    }

    static void finishPreview(User& user, const char* dialog, QDialogButtonBox::StandardButton button) {
        QTest::mouseClick(user.find<QDialog>(dialog).findChild<QDialogButtonBox*>()->button(button), Qt::LeftButton);
        user.settle();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

private slots:
    void theIslandOpensBlendedAndThenRests() {
        User user({SampleInput});
        QCOMPARE(user.document().look().mode, Mode::Blended);
        QVERIFY(
            user.find<QLabel>("counts").text().contains(QString::number(trianglesOf(user.document().scene()) % 1000)));
        const QSignalSpy frames(&user.viewport(), &Viewport::frameDrawn);
        user.mouse(QTest::MouseMove, user.viewport(), user.middle(), Qt::NoButton);
        user.waitUntilIdle();
        QCOMPARE(frames.size(), 0);
    }

    void openSwitchModeAndOrbit() {
        User user;
        user.press("G");
        user.press("Ctrl+O");
        user.pickFile(dataPath("reference/pebble.obj"));
        user.settle();
        user.drop(user.window(), dataPath("reference/phong.look.json"));
        user.settle();
        user.viewport().setFixedSize(480, 360);
        for (const auto& [key, mode] :
             {std::pair("2", "flat-triangle"), std::pair("4", "gouraud"), std::pair("7", "blinn-phong")}) {
            user.press(key);
            QVERIFY2(compare(user.picture(), QImage(dataPath("reference/") + mode + ".expected.png")).within >= 0.99,
                     mode);
        }
        // Dragging right turns the model right, which takes the camera to the left.
        const QImage before = user.picture();
        const glm::dvec3 start = user.document().camera().position;
        user.drag(user.viewport(), {30, 330}, {130, 330});
        const glm::dvec3 end = user.document().camera().position;
        QVERIFY(end.x < start.x - 1 && isNear(end.y, start.y) && isNear(glm::length(end), glm::length(start)));
        QVERIFY(compare(user.picture(), before).within < 0.5);
        user.drag(user.viewport(), {130, 330}, {30, 330});
        QVERIFY(compare(user.picture(), before).within > 0.999);
        user.drag(user.viewport(), {30, 330}, {50, 320}, Qt::RightButton);
        QCOMPARE(user.placeOf({0, 0, 0}), QPoint(260, 170));
    }

    void theWholeJob() {
        const Scratch scratch;
        const QString model = scratch.write("pebble.obj", readFile(dataPath("reference/pebble.obj")));
        User user;
        user.press("G");
        user.press("Ctrl+O");
        user.pickFile(model);
        user.settle();
        user.click("harden");
        const QImage unpainted = user.picture();
        QVERIFY(user.isOneVisibleStep([&] { paintAcross(user); }));
        QVERIFY(user.window().isWindowModified());
        const QImage painted = user.picture();
        const SceneMesh mesh = user.document().scene().meshes[0];

        user.press("Ctrl+S");
        user.pickFile(scratch.path("work"));
        user.settle();
        QVERIFY(!user.window().isWindowModified());
        QCOMPARE(readFile(model), readFile(dataPath("reference/pebble.obj")));
        user.press("Ctrl+N");
        QVERIFY(user.picture() != painted);
        emit user.find<QMenu>("menuRecent").aboutToShow();
        user.find<QMenu>("menuRecent").actions()[0]->trigger();
        QCOMPARE(user.picture(), painted);
        QVERIFY(user.document().scene().meshes[0].paint == mesh.paint && !mesh.paint.fresh());

        user.press("Ctrl+E");
        user.choose("weights", 0);
        user.finishExport(scratch.path("baked.glb"));
        const Look look = user.document().look();
        const Camera camera = user.document().camera();
        user.drop(user.window(), scratch.path("baked.glb"));
        user.settle();
        user.document().setCamera(camera);
        user.document().showLook(look);
        QVERIFY(compare(unpainted, painted).within < 0.97);
        QVERIFY(compare(user.picture(), painted).within > 0.999);
        const Scene baked = open({scratch.path("baked.glb"), {}, {}, {stepOf("weights-from", "uv1")}}).project.scene;
        QCOMPARE(baked.meshes[0].cornerWeights(), mesh.cornerWeights());
    }

    void aReopenedDocumentStillGuardsItsSource() {
        const Scratch scratch;
        const QByteArray original = readFile(dataPath("misread/gltf/quantized.glb"));
        const QString model = scratch.write("model.glb", original);
        User user({model});
        user.press("Ctrl+S");
        user.pickFile(scratch.path("work.facetry"));
        user.settle();
        user.press("Ctrl+N");
        user.drop(user.window(), scratch.path("work.facetry"));
        user.settle();
        user.exportTo(model);
        QVERIFY(user.dialog<QMessageBox>().text().contains("never overwrites"));
        QCOMPARE(readFile(model), original);
    }

    void escapeCancelsAStrokeAndTheCameraStillMoves() {
        User user;
        user.press("P");
        const QImage before = user.picture();
        user.mouse(QTest::MousePress, user.viewport(), user.middle());
        user.mouse(QTest::MouseMove, user.viewport(), user.middle() + QPoint(50, 0), Qt::NoButton);
        QVERIFY(!user.document().scene().meshes[0].paint.fresh());
        user.press("Esc");
        user.mouse(QTest::MouseMove, user.viewport(), user.middle() + QPoint(90, 0), Qt::NoButton);
        user.mouse(QTest::MouseRelease, user.viewport(), user.middle());
        QCOMPARE(user.picture(), before);
        user.drag(user.viewport(), user.middle(), user.middle() + QPoint(40, 0), Qt::MiddleButton);
        QVERIFY(user.picture() != before && !user.document().modified());
    }

    void penPressureScalesTheStroke() {
        User user({"shape:cube"});
        user.press("S");
        const QPointingDevice pen("pen", 7, QInputDevice::DeviceType::Stylus, QPointingDevice::PointerType::Pen,
                                  QInputDevice::Capability::Pressure, 1, 1);
        const QPointF place = user.middle();
        for (const bool down : {true, false}) {
            const Qt::MouseButtons buttons = down ? Qt::LeftButton : Qt::NoButton;
            QTabletEvent tablet(down ? QEvent::TabletPress : QEvent::TabletRelease, &pen, place, place, down ? 0.25 : 0,
                                0, 0, 0, 0, 0, {}, Qt::LeftButton, buttons);
            QCoreApplication::sendEvent(&user.viewport(), &tablet);
            QMouseEvent mouse(down ? QEvent::MouseButtonPress : QEvent::MouseButtonRelease, place, place,
                              Qt::LeftButton, buttons, {}, &pen);
            QCoreApplication::sendEvent(&user.viewport(), &mouse);
        }
        QCOMPARE(std::ranges::min(user.document().scene().meshes[0].cornerWeights()), 0.75F);
    }

    void aFailedCrashedOrCancelledLoadKeepsTheWork() {
        const Scratch scratch;
        User user;
        user.press("P");
        paintAcross(user);
        const Project work = user.document().project();
        const auto tryToOpen = [&](const QString& path) {
            user.drop(user.window(), path);
            user.answer(QMessageBox::Discard);
        };
        tryToOpen(scratch.write("<i>page.glb", QByteArray("<html>")));
        QVERIFY(user.dialog<QMessageBox>().text().contains("<i>page.glb: It is an HTML"));
        QCOMPARE(user.dialog<QMessageBox>().textFormat(), Qt::PlainText);
        user.answer(QMessageBox::Ok);

        tryToOpen(writeEndlessModel(scratch));
        EVENTUALLY(findWorker() != 0);
        killWorker();
        QVERIFY(user.dialog<QMessageBox>().text().contains("crashed"));
        user.answer(QMessageBox::Ok);

        tryToOpen(writeEndlessModel(scratch));
        EVENTUALLY(findWorker() != 0);
        user.click("cancelJob");
        QVERIFY(!user.document().locked());
        EVENTUALLY_EQUAL(findWorker(), 0);
        QVERIFY(user.document().project() == work && user.document().modified() &&
                QApplication::activeModalWidget() == nullptr);
    }

    void closingAsksAboutUnsavedWork() {
        const Scratch scratch;
        User user;
        user.press("1");
        user.trigger("actionCube");
        QVERIFY(!user.window().close());
        user.answer(QMessageBox::Cancel);
        user.press("Ctrl+Q");
        user.answer(QMessageBox::Save);
        user.pickFile(scratch.path("a.facetry"));
        EVENTUALLY(!user.window().isVisible());
        QCOMPARE(open({scratch.path("a.facetry")}).project.look.mode, Mode::Unlit);
    }

    void workLeftByACrashIsRecovered() {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        folder.mkpath(".");
        save(open({"shape:cube", {}, {{"mode", "neon"}}}).project, folder.filePath("left.facetry"));
        User user;
        QTest::mouseClick(user.dialog<QMessageBox>().defaultButton(), Qt::LeftButton);
        user.settle();
        QVERIFY(user.document().look().mode == Mode::Neon && user.window().isWindowModified());
    }

    void theOpenDialogFacetsAndImportAdds() {
        User user({"shape:cube"});
        user.press("Ctrl+I");
        user.dialog<QFileDialog>();
        user.choose("facet", 2);
        user.pickFile(dataPath("reference/pebble.obj"));
        user.settle();
        QCOMPARE(user.document().scene().meshes.size(), 2U);
        QCOMPARE(user.document().scene().meshes[1].mesh().vertexCount(), 504U);
    }

    void shapesAndFacetPreviewAndUndo() {
        User user;
        QVERIFY(user.isOneVisibleStep([&] { user.trigger("actionFacetPolygons"); }));
        const Project simple = user.document().project();
        user.trigger("actionTerrain");
        user.type("size", "5");
        EVENTUALLY_EQUAL(trianglesOf(user.document().shown().scene), trianglesOf(simple.scene) + 32);
        finishPreview(user, "ShapeDialog", QDialogButtonBox::Cancel);
        QVERIFY(user.document().shown() == simple);
        user.trigger("actionSphere");
        user.type("density", "3");
        finishPreview(user, "ShapeDialog", QDialogButtonBox::Ok);
        QCOMPARE(user.document().scene().meshes.at(1).mesh().polygonCount(), 18U);
    }

    void compareShowsEachModeOnOneCamera() {
        User user;
        user.press("4");
        const QImage right = user.picture();
        user.press("3");
        const QImage left = user.picture();
        user.press("C");
        user.drag(user.viewport(), user.middle(), {300, user.middle().y()});
        const QRect leftPart(0, 0, 299, left.height());
        const QRect rightPart = left.rect().adjusted(301, 0, 0, 0);
        QCOMPARE(user.picture().copy(leftPart), left.copy(leftPart));
        QCOMPARE(user.picture().copy(rightPart), right.copy(rightPart));
        user.press("Shift+C");
        const QPoint first = user.viewport().panes()[0].shown.center();
        QCOMPARE(user.picture().pixel(first), 0xffcccccc);
        user.click(user.viewport(), first);
        QCOMPARE(user.document().look().mode, Mode::Unlit);
    }

    void viewOptionsChangeThePictureAndNotTheDocument() {
        User user;
        for (const char* key : {"G", "N", "O", "W"}) {
            const QImage before = user.picture();
            user.press(key);
            QVERIFY2(user.picture() != before, key);
            user.press(key);
            QCOMPARE(user.picture(), before);
        }
        const Camera still = user.document().camera();
        user.press("T");
        EVENTUALLY(user.document().camera() != still);
        user.press("T");
        QVERIFY(!user.document().modified());
        QVERIFY(user.isOneVisibleStep([&] { user.trigger("actionBackground"), user.pickColor(Qt::white); }));
        QVERIFY(!user.document().modified());
        const QByteArray lying = user.exported();
        user.trigger("actionZUp");
        QVERIFY(user.document().modified() && user.exported() != lying);
        user.press("Ctrl+Z");
        QVERIFY(!user.document().modified() && user.exported() == lying &&
                !user.find<QAction>("actionZUp").isChecked());
        user.press("Ctrl+Shift+Z");
        user.trigger("actionResetView");
        user.press("Y");
        QVERIFY(isNear(user.document().camera().axes()[2], {0, 0, 1}) &&
                isNear(user.document().camera().axes()[0], {1, 0, 0}));
    }

    void imagesAreSavedAndCopied() {
        const Scratch scratch;
        User user({"shape:sphere", {}, {{"mode", "unlit"}}});
        user.trigger("actionSaveImage");
        user.click(user.reach("keepShape"), {8, 8});
        user.click(user.reach("transparent"), {8, 8});
        user.type("imageWidth", "2500");
        user.type("imageHeight", "300");
        user.dialog<QDialog>().accept();
        user.pickFile(scratch.path("view.png"));
        user.settle();
        const QImage saved(scratch.path("view.png"));
        QVERIFY(saved.size() == QSize(2500, 300) && qAlpha(saved.pixel(5, 295)) == 0 &&
                saved.pixel(1250, 150) == 0xffcccccc);
        user.press("G");
        user.press("Ctrl+Shift+C");
        user.settle();
        QCOMPARE(QGuiApplication::clipboard()->image().convertToFormat(QImage::Format_RGB32), user.picture());
    }

    void aLargeImageLeavesTheWindowFreeAndCanBeCancelled() {
        const Scratch scratch;
        User user;
        const QImage before = user.picture();
        user.trigger("actionSaveImage");
        user.type("imageWidth", "16000");
        user.dialog<QDialog>().accept();
        user.pickFile(scratch.path("view.png"));
        QCoreApplication::processEvents();
        QVERIFY(!user.window().close());
        user.trigger("actionCancelJob");
        QCOMPARE(user.picture(), before);
        QVERIFY(scratch.files().isEmpty());
    }

    void theViewSurvivesTheLossOfItsContext() {
        User user({dataPath("reference/pebble.obj"),
                   dataPath("reference/maps.look.json"),
                   {},
                   {stepOf("weights-from", "angle")}});
        Viewport& viewport = user.viewport();
        if (viewport.findChild<QOpenGLWidget*>() == nullptr) {
            QSKIP("Only a GPU's canvas loses its context, so window_on_gpu runs this.");
        }
        const QImage before = user.picture();
        const QSignalSpy lost(viewport.findChild<QOpenGLWidget*>()->context(), &QObject::destroyed);
        QLayout* const home = viewport.parentWidget()->layout();
        viewport.setParent(nullptr);
        viewport.show();
        QVERIFY(QTest::qWaitForWindowExposed(&viewport));
        home->addWidget(&viewport);
        EVENTUALLY_EQUAL(viewport.size(), before.size());
        QCOMPARE(lost.size(), 1);
        QCOMPARE(user.picture(), before);
    }

    void aBrokenShaderIsExplainedInTheViewport() {
        const Scratch scratch;
        scratch.write("modes/phong.glsl", QByteArray("nonsense"));
        qputenv("FACETRY_SHADERS", scratch.path("").toLocal8Bit());
        const auto restore = qScopeGuard([] { qunsetenv("FACETRY_SHADERS"); });
        User user({"shape:cube", {}, {{"mode", "phong"}}});
        QVERIFY(user.viewport().failure().contains("shader failed"));
        user.press("1");
        QCOMPARE(user.colorAt({0, 0, 0}), 0xffcccccc);
        QVERIFY(user.viewport().failure().isEmpty());
    }

    void aHeavyMeshIsExactAtRest() {
        const QString shape = "shape:terrain,size=300";
        User user({shape, {}, {{"antialiasing", "false"}}});
        user.press("G");
        user.viewport().setSlowFrameMilliseconds(0);
        User::waitFor([&] { return QThreadPool::globalInstance()->activeThreadCount() == 0; }, "an LOD proxy");
        user.settle();
        user.drag(user.viewport(), {20, 20}, {60, 30});
        const QImage draft = user.viewport().grabFramebuffer().convertToFormat(QImage::Format_RGB32);
        QVERIFY(draft != user.picture() && compare(draft, user.picture()).mean < 10);
        user.press("3");
        const QImage shown = user.picture();
        QCOMPARE(shown, user.capture(shown.size()));
    }

    void themeAndLanguageSwitchLive() {
        User user;
        user.trigger("actionLight");
        EVENTUALLY(user.window().palette().window().color().lightness() > 200);
        user.trigger("actionDark");
        EVENTUALLY(user.window().palette().window().color().lightness() < 60);
        for (const auto& [language, file, gloss] :
             {std::tuple("de", "&Datei", "Glanz"), std::tuple("ja", "ファイル(&F)", "光沢"),
              std::tuple("en", "&File", "Gloss")}) {
            user.trigger(QString("language-") + language);
            EVENTUALLY_EQUAL(user.find<QMenu>("menuFile").title(), file);
            EVENTUALLY_EQUAL(user.find<QLabel>("glossLabel").text(), gloss);
            QCOMPARE(user.find<QLabel>("summary").text().startsWith("Adds"), QString(language) == "en");
            QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel") == "Cancel", QString(language) == "en");
        }
    }
};

FACETRY_SUITE("window", WindowTest)

} // namespace facetry::test

#include "window_test.moc"
