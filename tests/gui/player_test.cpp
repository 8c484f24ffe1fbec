#include "editor/document/player.h"
#include "gui/user.h"
#include "scene/animation/pose.h"
#include "support/rigged_sample.h"

#include <QListWidget>
#include <QSignalSpy>
#include <QSlider>

namespace facetry::test {

class PlayerTest : public QObject {
    Q_OBJECT

    static QString writeRig(const Scratch& scratch, const QByteArray& members = {}) {
        scratch.write("cape.png", solidImage(0xffffffff));
        scratch.write("shield.png", solidImage(0xff8080ff));
        return scratch.write("rig.gltf", riggedSample(members));
    }

    /// Halfway through Slide, the cape's top edge has moved by 2.
    static void pauseHalfway(User& user) {
        user.find<QListWidget>("clips").setCurrentRow(2);
        user.find<QSlider>("scrub").setValue(500);
        user.document().setCamera({{1, 0, 9}, {1, 0, 0}});
    }

private slots:
    void playingIsNoEditAndAPausedViewDrawsNothing() {
        const Scratch scratch;
        User user;
        QVERIFY(user.find<QDockWidget>("playerDock").isHidden());
        user.drop(user.window(), writeRig(scratch));
        user.settle();
        QVERIFY(user.find<QDockWidget>("playerDock").isVisible());
        const Project before = user.document().project();
        user.press("Space");
        User::waitFor([&] { return user.document().playhead().seconds > 0.1; }, "time to pass");
        user.press("Shift+Right");
        const double seconds = user.document().playhead().seconds;
        user.press("Shift+Left");
        QVERIFY(isNear(user.document().playhead().seconds, seconds - 1.0 / 30));
        user.settle();
        const QSignalSpy frames(&user.viewport(), &Viewport::frameDrawn);
        user.waitUntilIdle();
        QVERIFY(frames.isEmpty() && user.document().project() == before && user.document().undoStack().count() == 0);

        user.trigger("actionLoop");
        user.find<QSlider>("scrub").setValue(950);
        user.press("Space");
        User::waitFor([&] { return !user.document().playhead().playing; }, "the end");
        QCOMPARE(user.document().playhead().seconds, 2.0);
    }

    void aPausedPlayerStopsTicking() {
        const Scratch scratch;
        User user({writeRig(scratch)});
        Player player(user.document());
        const QTimer* const ticks = player.findChild<QTimer*>();
        player.setPlaying(true);
        QVERIFY(ticks->isActive());
        player.setPlaying(false);
        QVERIFY(!ticks->isActive());
    }

    void everyModeShowsAPoseAsItDoesAStillCopy() {
        const Scratch scratch;
        User user({writeRig(scratch)});
        user.press("G");
        pauseHalfway(user);
        user.type("morph-0", "0.5");
        const Project still{frozen(user.document().shown().scene), user.document().snapshot().look};
        const auto pictures = [&] {
            QList<QImage> all;
            for (const ModeInfo& info : allModes()) {
                user.document().editLook({}, [&](Look& look) { look.mode = info.mode; });
                all << user.picture();
            }
            return all;
        };
        const QList<QImage> posed = pictures();
        user.document().reset(still, {}, 1);
        const QList<QImage> expected = pictures();
        for (qsizetype mode = 0; mode < posed.size(); ++mode) {
            QVERIFY(compare(posed[mode], expected[mode]).within > 0.99);
        }
    }

    void paintLandsWhereThePoseIs() {
        const Scratch scratch;
        User user({writeRig(scratch)});
        pauseHalfway(user);
        user.press("D");
        user.click(user.viewport(), user.placeOf({2.9, 0.97, 0}));
        const SceneMesh& cape = user.document().scene().meshes[0];
        for (Index point = 0; point < 4; ++point) {
            QCOMPARE(cape.paint.weights().byPoint()[point].hard > 0,
                     cape.geometry->pointPosition(point) == glm::vec3(1, 1, 0));
        }
    }

    void theFilesCamerasAndVariantsCanBeShown() {
        const Scratch scratch;
        GltfSample gltf;
        gltf.set(R"("nodes": [{"mesh": 0}, {"camera": 0, "translation": [0, 0, 7]}], "scenes": [{"nodes": [0, 1]}],
            "cameras": [{"type": "perspective", "perspective": {"yfov": 0.5, "znear": 1}}],
            "extensions": {"KHR_materials_variants": {"variants": [{"name": "Red"}]}},
            "materials": [{}, {"pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 1]}}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "indices": 2, "material": 0,
                "extensions": {"KHR_materials_variants": {"mappings": [{"material": 1, "variants": [0]}]}}}]}])");
        User user({scratch.write("shop.gltf", gltf.text()), {}, {{"mode", "unlit"}}});
        user.choose("cameras", 1);
        QVERIFY(isNear(user.document().camera().position, {0, 0, 7}) &&
                isNear(user.document().camera().fov, glm::degrees(0.5)));
        QCOMPARE(user.colorAt({0, 0, 0}), 0xffffffff);
        user.choose("variants", 1);
        QCOMPARE(user.colorAt({0, 0, 0}), 0xffff0000);
        QVERIFY(!user.document().modified());
    }
};

FACETRY_SUITE("player", PlayerTest)

} // namespace facetry::test

#include "player_test.moc"
