#include "gui/user.h"
#include "io/support/files.h"
#include "scene/model/measure.h"

#include <QComboBox>
#include <QLabel>

namespace facetry::test {

/// Looking is not editing.
class LookingWindowTest : public QObject {
    Q_OBJECT

    static void stroke(User& user) {
        user.press("D");
        user.drag(user.viewport(), user.middle(), user.middle() + QPoint(60, 0));
        user.settle();
    }

    static QByteArray exportAgain(User& user, const QString& path) {
        QFile::remove(path);
        user.press("F6");
        user.settle();
        return readFile(path);
    }

    static size_t verticesIn(const QString& path) { return count(openScene(path).placements()).vertices; }

private slots:
    void beforeAndIsolationShowABadgeAndLeaveTheExportAlone() {
        const Scratch scratch;
        const QString path = scratch.path("a.glb");
        User user;
        stroke(user);
        user.trigger("actionCube");
        user.exportTo(path);
        const QByteArray whole = readFile(path);
        for (const auto& [key, badge] : {std::pair("A", "beforeBadge"), std::pair("I", "isolatedBadge")}) {
            QVERIFY(user.isVisibleSwitch([&, key = key] { user.press(key); }));
            QVERIFY(user.find<QLabel>(badge).isVisible());
            QCOMPARE(exportAgain(user, path), whole);
            user.press(key);
            QVERIFY(!user.find<QLabel>(badge).isVisible());
        }
    }

    void switchesAreNoStepsAndKeepRedo() {
        const Scratch scratch;
        User user;
        user.trigger("actionSoftenAll");
        const QImage soft = user.picture();
        stroke(user);
        user.press("Ctrl+S");
        user.pickFile(scratch.path("work.facetry"));
        const QImage painted = user.picture();
        user.press("A");
        QVERIFY(!user.document().modified() && !user.window().isWindowModified());
        user.press("A");
        user.press("Ctrl+Z");
        QCOMPARE(user.picture(), soft);
        user.press("Ctrl+4");
        user.press("Ctrl+Shift+Z");
        QCOMPARE(user.document().look().mode, Mode::Pbr);
        user.press("7");
        QCOMPARE(user.picture(), painted);
    }

    void yesterdaysModeDoesNotFacetTodaysModel() {
        const Scratch scratch;
        const QString model = write(open({"shape:sphere"}).project, scratch.path("ball.glb"));
        {
            User user({model});
            user.press("2");
            QVERIFY(user.window().close());
        }
        User user({model}, true);
        QCOMPARE(user.document().look().mode, Mode::FlatTriangle);
        user.exportTo(scratch.path("out.glb"));
        QCOMPARE(verticesIn(scratch.path("out.glb")), verticesIn(model));
    }

    void aModeThatIsBakedByChoiceOutlastsEveryLook() {
        const Scratch scratch;
        const QString path = scratch.path("out.glb");
        User user;
        user.press("2");
        user.press("Ctrl+E");
        auto& dialog = user.dialog<QDialog>();
        QCOMPARE(dialog.findChild<QLabel*>("origin")->text(), "The normals are the model's own.");
        user.choose("normals", 2);
        QCOMPARE(dialog.findChild<QLabel*>("origin")->text(), "The normals are those of the Flat triangle mode.");
        user.finishExport(path);
        const QByteArray flat =
            readFile(write(open({"shape:sphere", {}, {{"mode", "flat-triangle"}}}).project, scratch.path("flat.glb")));
        QCOMPARE(readFile(path), flat);
        user.click("look-studio");
        QCOMPARE(exportAgain(user, path), flat);

        // The commands follow the document's export settings, and their own flags over those.
        user.press("Ctrl+S");
        user.pickFile(scratch.path("work.facetry"));
        user.settle();
        QCOMPARE(runFacetry({"convert", scratch.path("work.facetry"), "-o", path}).status, 0);
        QCOMPARE(verticesIn(path), verticesIn(scratch.path("flat.glb")));
        QCOMPARE(runFacetry({"convert", scratch.path("work.facetry"), "--mode", "phong", "-o", path}).status, 0);
        QVERIFY(verticesIn(path) < verticesIn(scratch.path("flat.glb")) / 2);
    }

    void aReleasedDocumentExportsItsLook() {
        for (const char* name : {"version-1", "version-2", "version-2-effects"}) {
            const Scratch scratch;
            const QString document = dataPath(QString("documents/%1.facetry").arg(name));
            User user({document});
            user.press("2");
            QCOMPARE(user.exported(), readFile(write(open({document}).project, scratch.path("a.glb"),
                                                     {.weights = ExportWeights::None})));
        }
    }

    void aModeBecomesPaint_data() {
        QTest::addColumn<QString>("mode");
        for (const char* mode : {"flat-triangle", "flat-polygon", "flat-derivative", "blended"}) {
            QTest::newRow(mode) << mode;
        }
    }

    void aModeBecomesPaint() {
        QFETCH(const QString, mode);
        User user({dataPath("reference/pebble.obj"), {}, {{"mode", mode}, {"blend", "0.7"}}});
        const QImage shown = user.picture();
        user.click("modeToPaint");
        QVERIFY(compare(user.picture(), shown, 3).within > 0.97);
        QVERIFY(modeInfo(user.document().look().mode).normal == NormalSource::Shading &&
                user.document().undoStack().count() == 1);
        user.press("A");
        QVERIFY(compare(user.picture(), shown, 3).within < 0.8);
    }

    void aTunedLookSurvivesAClickOnTheGallery() {
        User user;
        user.trigger("actionAddLight");
        const Look tuned = user.document().look();
        user.click("look-toon");
        user.click("look-clay");
        user.click("ownLook");
        QVERIFY(user.document().look() == tuned);
    }

    void theNormalsModeShowsPaint() {
        const QStringList ball{"shape:sphere,density=6", "--mode", "normals"};
        QVERIFY(compare(render(ball + QStringList{"--paint", "harden"}), render(ball + QStringList{"--blend", "1"}))
                    .within > 0.99);
        User user({ball[0]});
        user.press("Ctrl+1");
        QVERIFY(user.isOneVisibleStep([&] { stroke(user); }));
    }

    void savingOnTheWayOutExportsToo() {
        const Scratch scratch;
        const QString path = scratch.path("a.glb");
        User user;
        user.exportTo(path);
        user.trigger("actionExportOnSave");
        stroke(user);
        const QByteArray painted = user.exported();
        QVERIFY(readFile(path) != painted && !user.window().close());
        user.answer(QMessageBox::Save);
        user.pickFile(scratch.path("work.facetry"));
        User::waitFor([&] { return !user.window().isVisible(); }, "a closed window");
        QCOMPARE(readFile(path), painted);
    }
};

FACETRY_SUITE("looking_window", LookingWindowTest)

} // namespace facetry::test

#include "looking_window_test.moc"
