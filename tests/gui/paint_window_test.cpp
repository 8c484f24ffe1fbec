#include "editor/files/source_watcher.h"
#include "gui/user.h"
#include "io/support/files.h"
#include "scene/model/measure.h"

#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QSignalSpy>

namespace facetry::test {

class PaintWindowTest : public QObject {
    Q_OBJECT

    static Index nodeNamed(const Scene& scene, const QString& name) {
        return static_cast<Index>(std::ranges::find(scene.nodes, name, &Node::name) - scene.nodes.begin());
    }

    static QRect changedArea(const QImage& one, const QImage& other) {
        QRect area;
        for (int y = 0; y < one.height(); ++y) {
            for (int x = 0; x < one.width(); ++x) {
                area |= one.pixel(x, y) != other.pixel(x, y) ? QRect(x, y, 1, 1) : QRect();
            }
        }
        return area;
    }

private slots:
    void aFirstDabChangesNothingAwayFromTheBrush_data() {
        QTest::addColumn<QString>("mode");
        for (const char* mode : {"gouraud", "lambert", "phong", "blinn-phong"}) {
            QTest::newRow(mode) << mode;
        }
    }
    void aFirstDabChangesNothingAwayFromTheBrush() {
        QFETCH(const QString, mode);
        User user({"shape:sphere,density=60", {}, {{"mode", mode}}});
        user.press("D");
        const QImage before = user.picture();
        user.click(user.viewport(), user.middle());
        const QRect changed = changedArea(user.picture(), before);

        // The brush's radius is 40, and a face reaches about 14 further.
        QVERIFY(!changed.isEmpty() && QRect(user.middle(), QSize()).adjusted(-60, -60, 60, 60).contains(changed));
        QCOMPARE(modeInfo(user.document().look().mode).name, mode);
        user.press("A");
        QCOMPARE(user.picture(), before);
    }

    void theHoverShowsWhatAClickChanges() {
        User user({"shape:sphere,density=6", {}, {{"antialiasing", "false"}}});
        user.press("W");
        user.press("D");
        user.click("onFaces");

        const QImage before = user.picture();
        const QPoint place = user.middle() + QPoint(30, -20);
        user.mouse(QTest::MouseMove, user.viewport(), place, Qt::NoButton);
        EVENTUALLY(user.viewport().highlight().reach);
        const QRect lit = changedArea(user.pictureWithHover(), before);
        user.click(user.viewport(), place);

        const QRect changed = changedArea(user.picture(), before);
        QVERIFY(lit.contains(place) && (lit.topLeft() - changed.topLeft()).manhattanLength() <= 2 &&
                (lit.bottomRight() - changed.bottomRight()).manhattanLength() <= 2);

        user.press("C");
        user.press("Esc");
        const ViewOptions& options = user.viewport().options();
        QVERIFY(!options.painting && !options.paintView && options.compare == Compare::Off);
    }

    void controlClickSelectsSeveralAlsoWhilePainting() {
        User user({"shape:cube"});
        user.trigger("actionCube");
        user.click(user.viewport(), {5, 5});
        user.press("P");
        for (const Placement& placement : user.document().scene().placements()) {
            user.mouse(QTest::MouseClick, user.viewport(), user.placeOf(placement.world[3]), Qt::LeftButton,
                       Qt::ControlModifier);
        }
        QCOMPARE(user.document().selectedNodes(), (std::vector<Index>{0, 1}));
        QVERIFY(std::ranges::all_of(user.document().scene().meshes, &Paint::fresh, &SceneMesh::paint));
        user.press("Del");
        QVERIFY(user.document().scene().meshes.empty());
    }

    void theExportedVertexCountIsThatOfTheFile() {
        const Scratch scratch;
        User user({"shape:sphere,density=4"});
        user.trigger("actionFacet");
        user.settle();
        user.exportTo(scratch.path("a.glb"));
        const size_t written = count(openScene(scratch.path("a.glb")).placements()).vertices;
        QVERIFY(written > 2 * count(user.document().scene().placements()).vertices);
        EVENTUALLY(user.find<QLabel>("counts").text().contains(QString("(%1 exported)").arg(written)));
        user.press("Ctrl+E");
        EVENTUALLY(
            user.dialog<QDialog>().findChild<QLabel*>("vertices")->text().startsWith(QString("%1,").arg(written)));
    }

    void exportAgainRepeatsAndCanFollowEachSave() {
        const Scratch scratch;
        const QString exported = scratch.path("a.ply");
        User user({"shape:cube"});
        user.press("F6");
        user.dialog<QDialog>().findChild<QComboBox*>("format")->setCurrentText("PLY");
        user.finishExport(exported);
        const QByteArray first = readFile(exported);
        user.trigger("actionSoftenAll");
        user.settle();
        user.press("F6");
        user.settle();
        QVERIFY(readFile(exported) != first);
        user.press("Ctrl+Z");
        user.trigger("actionExportOnSave");
        user.press("Ctrl+S");
        user.pickFile(scratch.path("work.facetry"));
        user.settle();
        QCOMPARE(readFile(exported), first);
    }

    void aReloadWaitsForTheStrokeAndSkipsAHalfWrittenFile() {
        const Scratch scratch;
        const QString model = write(open({"shape:sphere,density=6"}).project, scratch.path("ball.glb"));
        const Project denser = open({"shape:sphere,density=12"}).project;
        User user({model});
        user.press("D");
        user.mouse(QTest::MousePress, user.viewport(), user.middle());
        const size_t before = trianglesOf(user.document().scene());
        // It polls in step with the window's own, which has been told of the change too by its third signal.
        SourceWatcher watcher(user.document());
        watcher.restart();
        const QSignalSpy changes(&watcher, &SourceWatcher::changed);
        write(denser, model);
        EVENTUALLY(changes.size() >= 3);
        QCOMPARE(trianglesOf(user.document().scene()), before);
        user.mouse(QTest::MouseRelease, user.viewport(), user.middle());
        User::waitFor([&] { return trianglesOf(user.document().scene()) == trianglesOf(denser.scene); }, "a reload");
        QVERIFY(user.document().undoStack().count() == 2 && !user.document().scene().meshes[0].paint.fresh());

        const Project shown = user.document().project();
        scratch.write("ball.glb", readFile(model).chopped(100));
        User::waitFor(
            [&] { return !user.find<QListWidget>("warnings").findItems("not reloaded", Qt::MatchContains).isEmpty(); },
            "a warning");
        QVERIFY(user.document().project() == shown);
        user.press("Ctrl+Z");
        QCOMPARE(trianglesOf(user.document().scene()), before);
    }

    void knightIsPaintedRewrittenAndExportedWithItsRig() {
        if (modelsPath().isEmpty()) {
            QSKIP("The third-party models are not available.");
        }
        const Scratch scratch;
        const QString model = scratch.write("Knight.glb", readFile(modelsPath() + "/kaykit/Knight.glb"));
        User user({model});
        const Project source = user.document().project();
        const auto helmetOf = [](const Scene& scene) {
            return scene.meshes.at(scene.nodes.at(nodeNamed(scene, "Knight_Helmet")).mesh);
        };
        const Index node = nodeNamed(source.scene, "Knight_Helmet");
        const Box box = roughBounds(source.scene.placementsUnder({&node, 1}));
        user.press("Z");
        const QPoint brow =
            user.placeOf({box.centre().x + 0.15 * box.size().x, box.max.y - 0.2 * box.size().y, box.centre().z});
        user.press("D");
        user.click("onPiece");
        user.click(user.viewport(), brow);
        user.click("onEdges");
        user.mouse(QTest::MouseDClick, user.viewport(), brow);
        user.settle();
        const SceneMesh helmet = helmetOf(user.document().scene());
        QVERIFY(user.document().undoStack().count() == 2 && helmet.paint.sharpEdges().size() > 1);
        QCOMPARE(std::ranges::count_if(user.document().scene().meshes, std::not_fn(&Paint::fresh), &SceneMesh::paint),
                 1);

        // The modelling program drops a clip, and writes the helmet with other vertices.
        Project edited = source;
        edited.scene.clips.pop_back();

        facetTriangles(edited.scene, meshesUnder(edited.scene, {&node, 1}));
        const Camera camera = user.document().camera();
        write(edited, model);
        User::waitFor([&] { return user.document().scene().clips.size() == edited.scene.clips.size(); }, "a reload");
        const SceneMesh reloaded = helmetOf(user.document().scene());
        QVERIFY(reloaded.mesh().vertexCount() > helmet.mesh().vertexCount() && user.document().camera() == camera);
        QCOMPARE(reloaded.paint.sharpEdges().size(), helmet.paint.sharpEdges().size());

        user.exportTo(scratch.path("painted.glb"));
        const Scene exported = openScene(scratch.path("painted.glb"));
        QVERIFY(exported.clips.size() == edited.scene.clips.size() && exported.skins == source.scene.skins);
        const Mesh baked = helmetOf(exported).mesh();
        int hard = 0;
        for (Index corner = 0; corner < baked.triangles.size(); ++corner) {
            const CornerPaint paint = helmet.paint.at(*helmet.geometry, corner);
            QVERIFY(reloaded.paint.at(*reloaded.geometry, corner) == paint);
            hard += paint.weights.hard == 1 ? 1 : 0;
            QVERIFY(paint.weights.hard < 1 ||
                    isNear(baked.normals()[baked.triangles[corner]], unitOr(baked.areaVector(corner / 3)), 1e-3));
        }
        QVERIFY(hard > 100);
    }
};

FACETRY_SUITE("paint_window", PaintWindowTest)

} // namespace facetry::test

#include "paint_window_test.moc"
