#include "gui/user.h"
#include "io/support/files.h"
#include "support/rigged_sample.h"
#include "ui/gallery.h"

#include <QAbstractSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QStandardPaths>
#include <QThreadPool>
#include <QTreeView>

namespace facetry::test {

/// Looking at one model after another.
class ViewingWindowTest : public QObject {
    Q_OBJECT

    /// Triangles that are as wide as their number.
    static void writeProps(const Scratch& scratch, int count) {
        for (int number = 1; number <= count; ++number) {
            scratch.write(QString("prop%1.obj").arg(number),
                          QString("v 0 0 0\nv %1 0 0\nv 0 1 0\nf 1 2 3\n").arg(number).toUtf8());
        }
    }
    static double widthShown(User& user) { return boundsOf(user.document().scene()).size().x; }
    static void waitForFile(User& user, const QString& name) {
        User::waitFor([&] { return user.document().origin().title == name; }, name);
        user.settle();
    }

private slots:
    void browsingTenFilesWithModeChangesRaisesNoPrompt() {
        const Scratch scratch;
        writeProps(scratch, 10);
        User user({scratch.path("prop1.obj")});
        EVENTUALLY(user.find<QAction>("actionNextFile").isEnabled());
        for (int number = 2; number <= 10; ++number) {
            user.press(QString::number(number - 1));
            user.press(number % 2 == 0 ? "PgDown" : "Right");
            user.settle();
            QVERIFY(QApplication::activeModalWidget() == nullptr && widthShown(user) == number);
            QCOMPARE(user.document().look().mode, static_cast<Mode>(number - 2));
        }
        user.press("PgUp");
        waitForFile(user, "prop9.obj");
        user.click("look-clay");
        QVERIFY(!user.window().isWindowModified() && user.window().close());
    }

    void workStillPromptsAndABrokenFileIsPassed() {
        const Scratch scratch;
        writeProps(scratch, 3);
        scratch.write("prop2.obj", "f 1 2 3\n");
        User user({scratch.path("")});
        waitForFile(user, "prop1.obj");
        user.trigger("actionFacet");
        user.settle();
        user.press("PgDown");
        user.answer(QMessageBox::Cancel);
        user.press("Ctrl+Z");
        user.press("PgDown");
        QVERIFY(user.dialog<QMessageBox>().text().contains("prop2.obj"));
        user.answer(QMessageBox::Ok);
        user.press("PgDown");
        waitForFile(user, "prop3.obj");
        user.press("Ctrl+S");
        user.pickFile(scratch.path("work.facetry"));
        user.settle();
        user.press("2");
        QVERIFY(!user.document().modified());
        user.trigger("actionAddLight");
        QVERIFY(user.document().modified());
    }

    void theNextFileIsReadAheadUnlessItChanges() {
        const Scratch scratch;
        writeProps(scratch, 4);
        User user({scratch.path("")});
        waitForFile(user, "prop1.obj");
        const auto rest = [] {
            // Timers fire in order, so by this one the reading has begun, however busy the machine is.
            bool begun = false;
            QTimer::singleShot(100, [&] { begun = true; });
            User::waitFor([&] { return begun; }, "the reading");
            QThreadPool::globalInstance()->waitForDone();
        };
        rest();
        user.trigger("actionNextFile");
        QCOMPARE(widthShown(user), 2);
        rest();
        scratch.write("prop3.obj", "v 0 0 0\nv 30 0 0\nv 0 1 0\nf 1 2 3\n");
        user.trigger("actionNextFile");
        user.settle();
        QCOMPARE(widthShown(user), 30);
    }

    void ofTwoThousandFilesOnlyThoseInSightGetThumbnails() {
        const Scratch scratch;
        writeProps(scratch, 2000);
        QDir cache(QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/thumbnails");
        cache.removeRecursively();
        User user({scratch.path("")});
        waitForFile(user, "prop1.obj");
        auto& list = dynamic_cast<QListView&>(user.reach("files"));
        QCOMPARE(list.model()->rowCount(), 2000);
        list.scrollTo(list.model()->index(1999, 0));
        const QModelIndex last = list.model()->index(1999, 0);
        const qint64 blank = last.data(Qt::DecorationRole).value<QIcon>().cacheKey();
        User::waitFor([&] { return last.data(Qt::DecorationRole).value<QIcon>().cacheKey() != blank; }, "a thumbnail");
        QVERIFY(!cache.isEmpty() && cache.entryList(QDir::Files).size() < 40);
        user.click(*list.viewport(), list.visualRect(last).center());
        waitForFile(user, "prop2000.obj");
    }

    void theLookCarriesOverToTheNextStartUntilItIsReset() {
        const Scratch scratch;
        const QString rig = scratch.write("rig.gltf", riggedSample());
        const QImage plain = render({rig});
        {
            User user({rig});
            QVERIFY(user.isVisibleSwitch([&] { user.click("look-toon"); }));
            user.press("X");
            user.press("Space");
            QVERIFY(user.window().close());
        }
        QCOMPARE(render({rig}), plain);
        User user({dataPath("reference/pebble.obj")}, true);
        QVERIFY(user.document().look().mode == Mode::Toon && user.document().look().shadows);
        QVERIFY(isNear(user.document().camera().axes()[2], {1, 0, 0}));
        user.drop(user.window(), rig);
        EVENTUALLY(user.document().playhead().playing);
        user.trigger("actionResetView");
        Look expected = firstLookFor({user.document().scene(), plainLook()});
        expected.paint = true;
        QVERIFY(user.document().look() == expected && user.document().playhead().atRest());
        QVERIFY(isNear(user.document().camera().axes()[2], glm::normalize(glm::dvec3(2.2, 1.7, 4))));
    }

    void aDocumentKeepsItsOwnLookAndTheSampleLendsNone() {
        const Scratch scratch;
        User user(LoadRequest{});
        QVERIFY(user.document().look().shadows && user.document().look().paint && !user.document().modified());
        user.drop(user.window(), dataPath("reference/pebble.obj"));
        user.settle();
        QVERIFY(user.document().look().mode == Mode::BlinnPhong && !user.document().look().shadows);
        user.press("2");
        user.drop(user.window(), scratch.write("old.facetry", readFile(dataPath("documents/version-1.facetry"))));
        user.settle();
        QCOMPARE(user.document().look().mode, Mode::Neon);
        user.drop(user.window(), dataPath("reference/pebble.obj"));
        user.settle();
        QCOMPARE(user.document().look().mode, Mode::FlatTriangle);
    }

    void everyLookAndEffectShows() {
        User user({"shape:island"});
        user.window().resize(1000, 640);
        for (const char* box : {"shadows", "ground"}) {
            QVERIFY2(user.isVisibleSwitch([&] { user.click(user.reach(box), {8, 8}); }), box);
        }
        QVERIFY(user.isOneVisibleStep([&] { user.click(user.reach("backgroundGradient"), {8, 8}); }));
        QVERIFY(user.isOneVisibleStep([&] { user.type("viewOcclusion", "1"); }));
        for (const GalleryLook& look : Gallery) {
            QVERIFY2(user.isVisibleSwitch([&] { user.click(QString("look-") + look.name); }), look.name);
        }
        user.viewport().setSlowFrameMilliseconds(0);
        const QImage exact = user.picture();
        user.drag(user.viewport(), {20, 20}, {60, 20});
        user.drag(user.viewport(), {60, 20}, {20, 20});
        QVERIFY(compare(user.viewport().grabFramebuffer(), exact).within < 0.9);
        QVERIFY(compare(user.picture(), exact).within > 0.99);
    }

    void sizeDistanceAndSection() {
        const Scratch scratch;
        User user({write(open({"shape:cube"}).project, scratch.path("cube.glb"))});
        QCOMPARE(user.find<QLabel>("modelSize").text(), "2 × 2 × 2 m");
        user.press("M");
        user.click(user.viewport(), user.placeOf({-0.99, -0.99, 1}));
        user.click(user.viewport(), user.placeOf({0.99, 0.99, 1}));
        QVERIFY(user.viewport().options().measured == (std::vector<glm::dvec3>{{-1, -1, 1}, {1, 1, 1}}));

        const QRgb outside = user.colorAt({-0.5, 0.5, 0});
        user.press("J");
        const QRgb cut = user.colorAt({-0.5, 0.5, 0});
        QVERIFY(qRed(cut) > qBlue(cut) + 80 && cut != outside);
        user.click(user.viewport(), user.placeOf({0, 1, -0.5}));
        QVERIFY(isNear(user.viewport().options().measured.at(0), {0, 1, -0.5}, 0.03));
        user.drag(user.viewport(), user.placeOf({0, 0, 0}), user.placeOf({0, 0, -0.5}));
        QVERIFY(std::abs(user.document().view().section->position + 0.5) < 0.08);
        user.press("Esc");
        QVERIFY(user.colorAt({-0.5, 0.5, 0}) == outside && !user.document().modified());
    }

    void theKeypadWorksAsInBlender() {
        User user({"shape:island"});
        const Project before = user.document().project();
        const Camera& camera = user.document().camera();
        for (const auto& [key, from] :
             {std::pair("Num+1", glm::dvec3(0, 0, 1)), std::pair("Num+3", glm::dvec3(1, 0, 0)),
              std::pair("Num+7", glm::dvec3(0, 1, 0)), std::pair("Ctrl+Num+1", glm::dvec3(0, 0, -1))}) {
            user.press(key);
            QVERIFY2(isNear(camera.axes()[2], from), key);
        }
        user.press("Num+5");
        QVERIFY(camera.orthographic);
        for (const char* period : {"Num+.", "Num+Del"}) {
            user.press("Home");
            const double whole = camera.distance();
            user.document().select({Selection::Kind::Node, countOf(before.scene.nodes) - 1});
            user.press(period);
            QVERIFY(camera.distance() < whole / 2 && user.document().project() == before);
        }
    }

    void aDeepSearchResultShowsItsName() {
        const Scratch scratch;
        Project project = open({"shape:cube"}).project;
        for (Index depth = 0; depth < 20; ++depth) {
            project.scene.add({depth < 19 ? "joint" : "fingertip", depth});
        }
        User user({write(project, scratch.path("deep.glb"))});
        QTest::keyClicks(&user.reach("search"), "finger");
        const auto& tree = user.find<QTreeView>("tree");
        const QModelIndex found =
            tree.model()->match(tree.model()->index(0, 0), Qt::DisplayRole, "fingertip", 1, Qt::MatchRecursive).at(0);
        QVERIFY((tree.visualRect(found) & tree.viewport()->rect()).width() >
                tree.fontMetrics().horizontalAdvance("fingertip") + 50);
    }

    void locatingATextureEndsItsWarning() {
        const Scratch scratch;
        scratch.write("a.mtl", "newmtl m\nmap_Kd lost.png\n");
        User user({scratch.write("a.obj", "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl m\nf 1 2 3\n")});
        const auto& warnings = user.find<QListWidget>("warnings");
        QCOMPARE(warnings.count(), 1);
        user.find<QWidget>("diffuseMap").findChild<QAbstractButton*>("locate")->click();
        user.pickFile(scratch.write("found.png", solidImage(0xff00ff00)));
        user.settle();
        QVERIFY(warnings.count() == 0 && !warnings.isVisible());
        user.press("Ctrl+Z");
        QVERIFY(warnings.count() == 1 && warnings.item(0)->text().contains("lost.png"));
    }

    void theOverflowArrowShowsAndASelectedSwatchIsNotTinted() {
        User user({"shape:cube", {}, {{"lights.0.color", "#ff0000"}}});
        const auto has = [](const QImage& picture, const std::function<bool(QRgb)>& test) {
            const QImage pixels = picture.convertToFormat(QImage::Format_RGB32);
            return std::ranges::any_of(
                std::span(reinterpret_cast<const QRgb*>(pixels.constBits()), pixels.sizeInBytes() / 4), test);
        };
        QVERIFY(has(user.reach("lights").grab().toImage(), [](QRgb color) { return color == 0xffff0000; }));
        user.window().resize(820, 600);
        auto& arrow = user.find<QWidget>("qt_toolbar_ext_button");
        EVENTUALLY(arrow.isVisible());
        QVERIFY(has(arrow.grab().toImage(), [](QRgb color) { return qGray(color) > 150; }));
    }

    void aResizedViewIsNotSettledUntilItIsDrawnAgain() {
        User user({"shape:cube"});
        user.viewport().resize(user.viewport().size() - QSize(0, 40));
        QVERIFY(!user.viewport().settled());
    }

    void germanFromTheMenuWritesGermanNumbers() {
        User user({"shape:sphere,density=40"});
        const auto restore = qScopeGuard([&] { user.trigger("actionSystemLanguage"); });
        user.trigger("language-de");
        EVENTUALLY(user.find<QLabel>("counts").text().contains("3.200"));
        QCOMPARE(user.find<QWidget>("intensity").findChild<QAbstractSpinBox*>()->text(), "0,92");
    }
};

FACETRY_SUITE("viewing_window", ViewingWindowTest)

} // namespace facetry::test

#include "viewing_window_test.moc"
