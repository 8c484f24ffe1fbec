#include "editor/tools/mirror.h"
#include "geometry/shapes/shapes.h"
#include "gui/user.h"
#include "io/support/files.h"
#include "scene/model/measure.h"

#include <set>

namespace facetry::test {

class MirrorWindowTest : public QObject {
    Q_OBJECT

    enum Piece : Index { Torso, Left, Right, Shield };

    /// A torso, two arms and a wide shield beside one of them, all away from the origin. In the clip, the right arm
    /// rises.
    static QString character(const Scratch& scratch) {
        Scene scene;
        scene.materials.emplace_back();
        const Index root = scene.add({"Root"});
        const auto add = [&](const char* name, const glm::dvec3& place, const glm::dvec3& scale) {
            return scene.add(name, makeSphere(8), Pose{place, {}, scale}.matrix(), root);
        };
        add("Torso", {5, 0, 0}, {1, 1.5, 1});
        add("Left", {3, 0, 0}, glm::dvec3(0.8));
        const Index right = add("Right", {7, 0, 0}, glm::dvec3(0.8));
        add("Shield", {9.5, 0, 0}, {1.6, 1.6, 0.2});
        scene.nodes[right].transform = scene.nodes[right].transform.trs();
        const Curve rise{{{0, 1}, {}}, {{7, 2, 0, 7, 2, 0}, {NumberType::Float, 3}}};
        scene.clips.push_back({"Wave", {rise}, {{0, right, Animated::Translation}}});
        return write({scene, {}}, scratch.path("character.glb"));
    }

    /// The places of a mesh's painted points and marked edges, in its own space, with X turned round if asked.
    static std::set<std::array<long, 3>> marksOn(const SceneMesh& entry, double side) {
        std::set<std::array<long, 3>> places;
        for (Index point = 0; point < entry.geometry->points().count(); ++point) {
            if (const glm::dvec3 at = entry.geometry->pointPosition(point) * 1000.0F;
                entry.paint.weights().byPoint()[point] != PaintWeights()) {
                places.insert({std::lround(at.x * side), std::lround(at.y), std::lround(at.z)});
            }
        }
        return places;
    }

private slots:
    void theOtherArmGetsTheSame_data() {
        QTest::addColumn<QString>("area");
        QTest::addColumn<bool>("posed");
        for (const char* area : {"onBrush", "onFaces", "onEdges", "onPiece", "onRegion"}) {
            QTest::addRow("%s at rest", area) << area << false;
            QTest::addRow("%s on a pose", area) << area << true;
        }
    }

    void theOtherArmGetsTheSame() {
        QFETCH(const QString, area);
        QFETCH(const bool, posed);
        const Scratch scratch;
        User user({character(scratch)});
        user.press("Z");
        if (posed) {
            user.press("Shift+Right");
        }
        user.press("Home");
        user.press("D");
        user.click("onRegion");
        user.type("angle", "40");
        user.click(area);
        user.click("mirrorX");
        user.settle();
        user.click(user.viewport(), user.placeOf({6.8, posed ? 2.1 : 0.1, 0.77}));
        user.settle();
        const std::vector<SceneMesh>& meshes = user.document().scene().meshes;
        QVERIFY(!marksOn(meshes[Right], 1).empty());
        QVERIFY(marksOn(meshes[Left], -1) == marksOn(meshes[Right], 1));
        QVERIFY(meshes[Shield].paint.empty() && meshes[Torso].paint.empty());
    }

    void thePlaneIsDrawnThroughTheTorso() {
        const Scratch scratch;
        User user({character(scratch)});
        user.press("Z");
        user.press("D");
        const auto overlay = [&] {
            return user.viewport().grab(QRect(user.placeOf({5, 0, 0}) - QPoint(1, 20), QSize(3, 40))).toImage();
        };
        user.settle();
        const QImage without = overlay();
        user.click("mirrorX");
        EVENTUALLY(overlay() != without);
    }

    void aPropWithinTheSameMeshDoesNotMoveThePlane() {
        const Scratch scratch;
        const Scene merged = openScene(write(open({character(scratch)}).project, scratch.path("merged.stl")));
        Mirrors mirrors(merged);
        QVERIFY(
            isNear(transformPoint(mirrors.planeOf(mirrors.targets().at(0), 0).reflection, {3, 1, 2}), {7, 1, 2}, 0.02));
    }

    void knightsPartsMirrorAboutHisSpine() {
        if (modelsPath().isEmpty()) {
            QSKIP("The third-party models are not available.");
        }
        const Scene scene = openScene(modelsPath() + "/kaykit/Knight.glb");
        Mirrors mirrors(scene);
        for (const Target& target : mirrors.targets()) {
            const QString& name = scene.nodes[target.placement.node].name;
            const glm::dvec3 image = transformPoint(mirrors.planeOf(target, 0).reflection, {1, 1, 1});
            QVERIFY2(!name.startsWith("Knight_") || isNear(image, {-1, 1, 1}, 0.005), qPrintable(name));
        }
    }
};

FACETRY_SUITE("mirror_window", MirrorWindowTest)

} // namespace facetry::test

#include "mirror_window_test.moc"
