#include "gui/user.h"
#include "io/support/files.h"
#include "scene/baking/outline_material.h"
#include "support/corner_colors.h"

#include <QCheckBox>

namespace facetry::test {

class ColorWindowTest : public QObject {
    Q_OBJECT

    static const SceneMesh& firstMesh(User& user) { return user.document().scene().meshes[0]; }

    static LoadRequest fromTheFront(const QString& input, const QString& mode = "blinn-phong") {
        return {input, {}, {{"camera.position", "0,0,5"}, {"camera.target", "0,0,0"}, {"mode", mode}}};
    }

    static QStringList offered(User& user) {
        user.press("Ctrl+E");
        QStringList names;
        for (const QCheckBox* box :
             user.dialog<QDialog>().findChild<QWidget*>("lookBaking")->findChildren<QCheckBox*>()) {
            names << (box->isVisible() ? QStringList{box->objectName() + (box->isChecked() ? " ticked" : "")}
                                       : QStringList());
        }
        user.dialog<QDialog>().reject();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        return names;
    }

private slots:
    void eachToolWorksOnEachArea() {
        const Scratch scratch;
        Project project = whiteProject();
        addShape(project, "Ball", "shape:sphere,density=6");
        project.scene.add("Floor", floorMesh(1, 2), translation({0, -1, 0}));
        User user(fromTheFront(write(project, scratch.path("ball.obj"))));
        const QPoint place = user.placeOf({0.3, -0.6, 0.74});
        for (const char* tool : {"tint", "gradient", "occlusion", "vary"}) {
            for (const char* area : {"onBrush", "onFaces", "onEdges", "onPiece", "onMaterial", "onRegion"}) {
                user.click(tool);
                user.click(area);
                user.waitForBrush(place);
                user.click(user.viewport(), place);
                User::waitFor([&] { return user.document().undoStack().index() == 1; }, QString(tool) + ' ' + area);
                QVERIFY2(!firstMesh(user).paint.colors().empty() && !firstMesh(user).paint.turnsNormals(),
                         qPrintable(QString(tool) + ' ' + area));
                user.press("Ctrl+Z");
                QVERIFY(firstMesh(user).paint.empty());
            }
        }
    }

    void theViewFadesAReplacedColourThroughNoOther() {
        const Scratch scratch;
        const QString map = scratch.write("red.png", solidImage(0xffc02020));
        for (const QString space : {"linear", "gamma"}) {
            const QImage picture = render({"shape:quad", "--mode", "unlit", "--set", "colorSpace=" + space, "--set",
                                           "material.color=#ffffff", "--set", "material.diffuseMap=" + map, "--set",
                                           "antialiasing=false", "--set", "camera.position=0,0,2", "--paint",
                                           "tint,color=#6020a0,mode=replace,at=1:1:0,radius=0.1"},
                                          "64x64");
            // Both colours have the same green, so every mix of them has it too.
            QVERIFY(qBlue(picture.pixel(60, 3)) > 0x70 && qBlue(picture.pixel(3, 60)) < 0x60);
            for (int at = 0; at < 64; ++at) {
                QVERIFY2(std::abs(qGreen(picture.pixel(at, 63 - at)) - 0x20) <= 1, qPrintable(space));
            }
        }
    }

    void aMirroredStrokeMultipliesOnce() {
        User user(fromTheFront("shape:sphere,density=32"));
        user.click("gradient");
        user.click("mirrorX");
        user.waitForBrush(user.placeOf({0.5, -0.4, 0.77}));
        QVERIFY(user.isOneVisibleStep([&] {
            user.drag(user.viewport(), user.placeOf({0.5, -0.4, 0.77}), user.placeOf({0.5, 0.4, 0.77}));
        }));
        const Geometry& ball = *firstMesh(user).geometry;
        std::array<int, 2> fullOnEachSide{};
        for (Index point = 0; point < ball.points().count(); ++point) {
            const glm::vec3 position = ball.pointPosition(point);
            const float ramp = glm::mix(srgbToLinear(128 / 255.0F), 1.0F, (position.y + 1) / 2);
            const float tint = firstMesh(user).paint.colors().meanAt(ball, point).tint().r;
            QVERIFY(tint > ramp - 1e-4F);
            fullOnEachSide.at(position.x > 0 ? 1 : 0) += tint < ramp + 1e-4F && position.y < 0.9F ? 1 : 0;
        }
        QVERIFY(fullOnEachSide[0] > 3 && fullOnEachSide[0] == fullOnEachSide[1]);
    }

    void aColourIsPickedUpAndRepaintsAFace() {
        const Scratch scratch;
        const QString model =
            scratch.write("tiles.obj", "v -1 -1 0 0 0 .2\nv 0 -1 0 0 0 .2\nv 0 1 0 0 0 .2\nv -1 1 0 0 0 .2\nf 1 2 3 4\n"
                                       "v 0 -1 0 1 .8 0\nv 1 -1 0 1 .8 0\nv 1 1 0 1 .8 0\nv 0 1 0 1 .8 0\nf 5 6 7 8\n");
        User user(fromTheFront(model, "unlit"));
        user.click("tint");
        user.click("tint-color-button");
        user.click(user.viewport(), user.placeOf({0.5, 0, 0}));
        User::waitFor([&] { return !user.viewport().options().picksUp; }, "the colour");
        QCOMPARE(user.document().undoStack().count(), 0);
        user.waitForBrush(user.placeOf({-0.5, 0, 0}));
        QVERIFY(user.isOneVisibleStep([&] { user.click(user.viewport(), user.placeOf({-0.5, 0, 0})); }));
        QVERIFY(distance(user.colorAt({-0.9, 0.8, 0}), qRgb(255, 204, 0)) <= 1);
        user.exportTo(scratch.path("tiles.glb"));
        QVERIFY(worstColor(openScene(scratch.path("tiles.glb")),
                           [](const glm::dvec3& /*place*/) { return srgbToLinear(rgb(0xffcc00)); }) < 1e-4);
    }

    void theDialogOffersWhatSuitsTheLook() {
        User user(fromTheFront("shape:cube", "toon"));
        QCOMPARE(offered(user), (QStringList{"bakeLight", "addOutline"}));
        user.click("mode-neon");
        QCOMPARE(offered(user), QStringList{"addWire"});
        user.click("mode-normals");
        QCOMPARE(offered(user), QStringList());
    }

    void thePreviewIsTheFileAndCanBeOrbited() {
        const Scratch scratch;
        User user(fromTheFront("shape:sphere,density=5", "flat-polygon"));
        user.press("Ctrl+E");
        const QImage plain = user.exportPreview();
        QVERIFY(plain.width() >= 560 && plain.height() >= 480);
        for (const char* box : {"bakeLight", "addOutline", "intoTexture"}) {
            user.click(user.find<QWidget>(box), {8, 8});
        }
        const QImage baked = user.exportPreview();
        auto& preview = user.find<QWidget>("preview");
        user.drag(preview, {100, 100}, {180, 130});
        QVERIFY(baked != plain && user.exportPreview() != baked);
        user.finishExport(scratch.path("ball.glb"));
        const Scene scene = openScene(scratch.path("ball.glb"));
        QVERIFY(scene.materials[0].mode == Mode::Unlit && scene.materials[0].map(MapKind::Diffuse).usable() &&
                isOutline(scene.materials[1]));

        // The lights follow the camera, but looking round does not change the export.
        const QByteArray first = readFile(scratch.path("ball.glb"));
        QVERIFY(QFile::remove(scratch.path("ball.glb")));
        user.press("X");
        user.click("mode-neon");
        user.press("F6");
        user.settle();
        QCOMPARE(readFile(scratch.path("ball.glb")), first);
    }
};

FACETRY_SUITE("color_window", ColorWindowTest)

} // namespace facetry::test

#include "color_window_test.moc"
