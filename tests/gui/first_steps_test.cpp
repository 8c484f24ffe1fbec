#include "gui/binary.h"
#include "gui/user.h"
#include "io/support/files.h"
#include "scene/model/measure.h"
#include "support/rigged_sample.h"
#include "ui/gallery.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProcess>
#include <QPushButton>
#include <QTextBlock>
#include <QTextBrowser>
#include <QThreadPool>

namespace facetry::test {

class FirstStepsTest : public QObject {
    Q_OBJECT

    static void clickInToolbar(User& user, const QString& action) {
        QWidget& button = *user.find<QToolBar>("toolBar").widgetForAction(&user.find<QAction>(action));
        user.click(button, button.rect().center());
    }

    static void pressButton(QWidget& panel, QDialogButtonBox::StandardButton which) {
        QPushButton* const button = panel.findChild<QDialogButtonBox*>()->button(which);
        User::waitFor([&] { return button->isEnabled(); }, "the button");
        QTest::mouseClick(button, Qt::LeftButton);
    }

    static double flatShareOf(const Mesh& mesh) {
        size_t flat = 0;
        for (Index corner = 0; corner < mesh.triangles.size(); ++corner) {
            const glm::dvec3 ofFace = glm::normalize(glm::dvec3(mesh.areaVector(corner / 3)));
            flat += glm::dot(ofFace, glm::dvec3(mesh.normals()[mesh.triangles[corner]])) > 0.995 ? 1 : 0;
        }
        return static_cast<double>(flat) / static_cast<double>(mesh.triangles.size());
    }

    static QString copyOf(const Scratch& scratch, const QString& model) {
        return scratch.write(QFileInfo(model).fileName(), readFile(modelsPath() + '/' + model));
    }

private slots:
    void aScanBecomesAFacetedBustInFiveActions() {
        const Scratch scratch;
        const QString scan = write(open({"shape:sphere,density=60"}).project, scratch.path("scan.ply"));
        User user(LoadRequest{});
        user.drop(user.window(), scan);
        user.settle();
        clickInToolbar(user, "actionSimplify");
        pressButton(user.reach("SimplifyPanel"), QDialogButtonBox::Ok);
        user.settle();
        clickInToolbar(user, "actionExport");
        pressButton(user.dialog<QDialog>(), QDialogButtonBox::Save);
        user.settle();
        const Scene bust = openScene(scratch.path("scan-baked.glb"));
        QVERIFY(trianglesOf(bust) <= 2000 && flatShareOf(bust.meshes[0].mesh()) > 0.99);
        QCOMPARE(bust.meshes[0].mesh().uvSetCount(), openScene(scan).meshes[0].mesh().uvSetCount());
    }

    void aHelmetIsFacetedAndExportedInFiveActions() {
        if (modelsPath().isEmpty()) {
            QSKIP("FACETRY_MODELS is not set.");
        }
        const Scratch scratch;
        const QString knight = copyOf(scratch, "kaykit/Knight.glb");
        User user(LoadRequest{});
        user.drop(user.window(), knight);
        user.settle();
        QCOMPARE(user.document().look().mode, Mode::Pbr);
        user.click(user.viewport(), user.placeOf({0, 2.1, 0}));
        clickInToolbar(user, "actionFacet");
        user.settle();
        clickInToolbar(user, "actionExport");
        pressButton(user.dialog<QDialog>(), QDialogButtonBox::Save);
        user.settle();
        const Scene before = openScene(knight);
        const Scene after = openScene(scratch.path("Knight-baked.glb"));
        QCOMPARE(after.clips.size(), before.clips.size());
        for (const Node& node : after.nodes) {
            if (node.name == "Knight_Helmet") {
                QVERIFY(flatShareOf(before.meshes[node.mesh].mesh()) < 0.5 &&
                        flatShareOf(after.meshes[node.mesh].mesh()) > 0.9);
            } else if (node.mesh != NoIndex) {
                QVERIFY(std::ranges::equal(after.meshes[node.mesh].mesh().normals(),
                                           before.meshes[node.mesh].mesh().normals()));
            }
        }
    }

    void theToolPanelShowsOnlyWhatIsInUse() {
        User user;
        const auto shown = [&] {
            QStringList names{"GuidePanel", "PaintPanel", "SimplifyPanel", "radius", "angle", "tint-color"};
            names.removeIf([&](const QString& name) {
                const auto* const widget = user.window().findChild<QWidget*>(name);
                return widget == nullptr || !widget->isVisible();
            });
            return names.join(' ');
        };
        QCOMPARE(shown(), "GuidePanel");
        user.press("P");
        QVERIFY(user.find<QAction>("actionTool-harden").isChecked());
        QCOMPARE(shown(), "PaintPanel radius");
        user.click("tint");
        user.click("onRegion");
        QCOMPARE(shown(), "PaintPanel angle tint-color");
        user.press("Shift+S");
        QCOMPARE(shown(), "SimplifyPanel");
        user.press("Esc");
        QCOMPARE(shown(), "GuidePanel");
        QCOMPARE(user.document().undoStack().count(), 0);
    }

    void takingUpTheBrushKeepsWhatSimplifyShows() {
        User user({"shape:sphere,density=16"});
        user.press("Shift+S");
        user.press("S");
        user.settle();
        EVENTUALLY(user.find<QWidget>("PaintPanel").isVisible());
        QCOMPARE(user.document().undoStack().undoText(), "Simplify");
    }

    void buttonsShowWhatIsOnScreen() {
        User user;
        user.click("look-daylight");
        QVERIFY(user.find<QAbstractButton>("look-daylight").isChecked() &&
                !user.find<QAction>("actionGrid").isChecked());
        QVERIFY(user.isVisibleSwitch([&] { user.press("G"); }) && user.find<QAction>("actionGrid").isChecked());
        user.click("look-clay");
        QVERIFY(user.find<QAbstractButton>("look-clay").isChecked() &&
                !user.find<QAbstractButton>("look-daylight").isChecked());
    }

    void aFillShowsWithoutItsHoverTint() {
        User user;
        user.click("harden");
        user.click("onPiece");
        const QImage plain = user.picture();
        user.waitForBrush(user.middle());
        EVENTUALLY(user.pictureWithHover() != plain);
        user.click(user.viewport(), user.middle());
        user.waitForBrush(user.middle() + QPoint(4, 4));
        QThreadPool::globalInstance()->waitForDone();
        const QImage underThePointer = user.pictureWithHover();
        QVERIFY(underThePointer != plain && underThePointer == user.picture());
    }

    void compareAllShowsTheWholeOfALongModel() {
        const Scratch scratch;
        User user({scratch.write("plank.obj", QByteArray("v -9 0 0\nv 9 0 0\nv 9 1 0\nv -9 1 0\nf 1 2 3 4\n"))});
        user.window().resize(2400, 600);
        user.settle();
        user.press("Z");
        user.press("Home");
        user.press("Shift+C");
        const Screen cell = user.viewport().screenAt({});
        QVERIFY(cell.aspect() < user.viewport().aspect() / 2);
        QVERIFY(cell.area.contains(user.placeOf({-9, 0, 0})) && cell.area.contains(user.placeOf({9, 1, 0})));
    }

    void twoClicksOnACutMeasureTheCut() {
        User user({"shape:cube", {}, {{"camera.position", "1,1,6"}, {"camera.target", "0,0,0"}}});
        user.document().changeView([](ViewState& view) { view.section = Section{2, 0.25, 1}; });
        user.press("M");
        user.click(user.viewport(), user.placeOf({-0.7, -0.6, 0.25}));
        user.click(user.viewport(), user.placeOf({0.5, -0.6, 0.25}));
        const std::vector<glm::dvec3> ends = user.viewport().options().measured;
        QVERIFY(ends.size() == 2 && isNear(ends[0], {-0.7, -0.6, 0.25}, 0.02) &&
                isNear(ends[1], {0.5, -0.6, 0.25}, 0.02));
        user.click(user.viewport(), user.placeOf({-0.98, -0.98, 0.25}));
        QVERIFY(isNear(user.viewport().options().measured.at(0), {-1, -1, 0.25}));
    }

    void exportRemembersItsFolderAndAsksBeforeReplacing() {
        const Scratch scratch;
        {
            User user;
            user.exportTo(scratch.path("cube-baked.glb"));
        }
        const QByteArray sphere = readFile(scratch.path("cube-baked.glb"));
        User user({"shape:cube"}, true);
        user.press("Ctrl+E");
        pressButton(user.dialog<QDialog>(), QDialogButtonBox::Save);
        QVERIFY(user.dialog<QMessageBox>().text().contains(scratch.path("cube-baked.glb")));
        user.answer(QMessageBox::No);
        user.finishExport(scratch.path("cube.stl"));
        QVERIFY(readFile(scratch.path("cube-baked.glb")) == sphere &&
                trianglesOf(openScene(scratch.path("cube.stl"))) == 12);
    }

    void theQuestionOnLeavingSaysThatTheModelStays() {
        User user({dataPath("reference/pebble.obj")});
        user.trigger("actionFacet");
        user.settle();
        user.press("Ctrl+N");
        QVERIFY(user.dialog<QMessageBox>().text().contains("\"pebble.obj\" itself stays as it is"));
    }

    void theManualOpensAndItsLinksLeadOn() {
        User user;
        user.press("Shift+F1");
        auto& page = user.find<QTextBrowser>("page");
        const auto& pages = user.find<QListWidget>("pages");
        QCOMPARE(pages.count(), QDir(":/docs").entryList({"*.md"}).size());
        QVERIFY(page.toPlainText().contains("Simplify") &&
                !page.loadResource(0, QUrl("pictures/window.png")).value<QImage>().isNull());
        emit page.anchorClicked(QUrl("command-line.md#look-file"));
        QCOMPARE(page.textCursor().block().text(), "Look file");
    }

    void aPackGetsWhatTheOpenModelGot() {
        const Scratch scratch;
        for (const char* name : {"head", "sphere", "tree"}) {
            write(open({QString("shape:") + name}).project, scratch.path(QString("%1 it's.glb").arg(name)));
        }
        const Scratch elsewhere;
        User user({scratch.path({})});
        EVENTUALLY_EQUAL(user.document().origin().title, "head it's.glb");
        user.settle();
        user.click("look-toon");
        user.trigger("actionSimplify");
        user.type("triangles", "100");
        pressButton(user.reach("SimplifyPanel"), QDialogButtonBox::Ok);
        user.settle();
        user.press("Ctrl+E");
        user.click(user.reach("bakeLight"), {8, 8});
        user.click(user.reach("addOutline"), {8, 8});
        user.finishExport(elsewhere.path("head.glb"));

        auto& files = user.find<QListView>("files");
        user.mouse(QTest::MouseClick, *files.viewport(), files.visualRect(files.model()->index(2, 0)).center(),
                   Qt::LeftButton, Qt::ControlModifier);
        user.click("exportMany");
        EVENTUALLY(user.find<QWidget>("copyCommand").isEnabled());
        user.click("copyCommand");
        QVERIFY(user.find<QLabel>("leftOut").isHidden());
        pressButton(user.dialog<QDialog>(), QDialogButtonBox::Save);
        EVENTUALLY(QApplication::activeModalWidget() == nullptr);
        user.settle();
        QDir exported(scratch.path("export"));
        QCOMPARE(exported.entryList(QDir::Files), (QStringList{"head it's.glb", "tree it's.glb"}));
        QCOMPARE(readFile(exported.filePath("head it's.glb")), readFile(elsewhere.path("head.glb")));

        const QByteArray tree = readFile(exported.filePath("tree it's.glb"));
        QVERIFY(exported.removeRecursively());
        const QString command = QGuiApplication::clipboard()->text();
        QCOMPARE(
            QProcess::execute("sh", {"-c", qEnvironmentVariable("FACETRY_BINARY") + command.mid(command.indexOf(' '))}),
            0);
        QCOMPARE(readFile(exported.filePath("tree it's.glb")), tree);
    }

    void workOnAPartIsNamedAsLeftOutOfAPack() {
        const Scratch scratch;
        User user({scratch.write("rig.gltf", riggedSample())});
        user.document().select({Selection::Kind::Node, 3});
        for (const char* action : {"actionFacetTriangles", "actionFacet"}) {
            user.trigger(action);
            user.settle();
        }
        EVENTUALLY(user.find<QAction>("actionExportMany").isEnabled());
        user.trigger("actionExportMany");
        EVENTUALLY(user.find<QLabel>("leftOut").isVisible());
        const QString said = user.find<QLabel>("leftOut").text();
        const QString command = user.find<QPlainTextEdit>("command").toPlainText();
        QVERIFY2(said.contains("Split Faces") && said.contains("paint") && !command.contains("--facet") &&
                     !command.contains("--paint"),
                 qPrintable(said + command));
    }
};

FACETRY_SUITE("first_steps", FirstStepsTest)

} // namespace facetry::test

#include "first_steps_test.moc"
