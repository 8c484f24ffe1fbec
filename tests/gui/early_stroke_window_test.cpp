#include "geometry/math/transform.h"
#include "gui/user.h"
#include "support/gltf_sample.h"

#include <QMouseEvent>

namespace facetry::test {

/// What a brush paints must not depend on whether it was ready at the press.
class EarlyStrokeWindowTest : public QObject {
    Q_OBJECT

    /// The event loop does not run, so no result can arrive from the background.
    static void send(User& user, QEvent::Type type, const QPoint& offset, Qt::KeyboardModifiers modifiers = {}) {
        const QPoint place = user.middle() + offset;
        QMouseEvent event(type, place, user.viewport().mapToGlobal(place),
                          type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                          type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, modifiers);
        QCoreApplication::sendEvent(&user.viewport(), &event);
    }

    static void beginStroke(User& user) {
        send(user, QEvent::MouseButtonPress, {-60, 20});
        send(user, QEvent::MouseMove, {0, 60});
    }

    static void endStroke(User& user) {
        send(user, QEvent::MouseMove, {70, 30});
        send(user, QEvent::MouseButtonRelease, {70, 30});
    }

    static void stroke(User& user) {
        beginStroke(user);
        endStroke(user);
    }

    static void takeUp(User& user, const char* tool, PaintTarget target = PaintTarget::Brush) {
        user.viewport().changeOptions([&](ViewOptions& options) {
            options.painting = true;
            options.brush.tool = toolNamed(tool);
            options.brush.target = target;
        });
    }

    static std::vector<CornerPaint> paintOf(User& user) {
        const SceneMesh& entry = user.document().scene().meshes[0];
        std::vector<CornerPaint> corners;
        for (Index corner = 0; corner < entry.mesh().triangles.size(); ++corner) {
            corners.push_back(entry.paint.at(*entry.geometry, corner));
        }
        return corners;
    }

    /// Undoes the one step that there is, and does `gesture` with a brush that is ready.
    static void verifySameWhenReady(User& user, const std::function<void(User&)>& gesture) {
        user.settle();
        QCOMPARE(user.document().undoStack().count(), 1);
        const std::vector<CornerPaint> early = paintOf(user);
        const Edges earlyEdges = user.document().scene().meshes[0].paint.sharpEdges();
        user.press("Ctrl+Z");
        user.waitForBrush(user.middle());
        gesture(user);
        user.settle();
        QVERIFY(paintOf(user) == early && user.document().scene().meshes[0].paint.sharpEdges() == earlyEdges);
    }

    static LoadRequest largeBall() { return {"shape:sphere,density=150"}; }

    /// Its upper half follows node 2.
    static QByteArray largeSkinnedSheet() {
        constexpr quint32 Side = 130;
        constexpr int Vertices = Side * Side;
        std::vector<glm::vec3> positions;
        std::vector<glm::u8vec4> joints;
        std::vector<quint32> corners;
        for (quint32 at = 0; at < Vertices; ++at) {
            const quint32 row = at / Side;
            const quint32 column = at % Side;
            positions.emplace_back(column, row, 0);
            joints.emplace_back(row > Side / 2 ? 1 : 0, 0, 0, 0);
            if (row + 1 < Side && column + 1 < Side) {
                corners.insert(corners.end(), {at, at + 1, at + Side + 1, at, at + Side + 1, at + Side});
            }
        }
        GltfSample gltf;
        gltf.setAttribute("POSITION", gltf.addArray(positions, "VEC3", Vertices));
        gltf.setAttribute("TEXCOORD_0", gltf.addArray(std::vector(Vertices, glm::vec2(0)), "VEC2", Vertices));
        gltf.setAttribute("JOINTS_0", gltf.addArray(joints, "VEC4", Vertices, 5121));
        gltf.setAttribute("WEIGHTS_0", gltf.addArray(std::vector(Vertices, glm::vec4(1, 0, 0, 0)), "VEC4", Vertices));
        gltf.setIndices(gltf.addArray(corners, "SCALAR", static_cast<int>(corners.size()), 5125));
        gltf.set(R"("scenes": [{"nodes": [0, 1]}], "nodes": [{"mesh": 0, "skin": 0}, {"children": [2]}, {}],
                    "skins": [{"joints": [1, 2]}])");
        return gltf.text();
    }

private slots:
    void aStrokeWaitsForALargeMesh() {
        User user(largeBall());
        const Camera camera = user.document().camera();
        QVERIFY(!user.document().scene().meshes[0].geometry->quickToPaint());
        takeUp(user, "harden");
        stroke(user);
        QVERIFY(user.document().camera() == camera);
        verifySameWhenReady(user, stroke);
    }

    void aDoubleClickStillTakesALoop() {
        const auto doubleClick = [](User& user) {
            for (const QEvent::Type press : {QEvent::MouseButtonPress, QEvent::MouseButtonDblClick}) {
                send(user, press, {20, 20});
                send(user, QEvent::MouseButtonRelease, {20, 20});
            }
        };
        User user(largeBall());
        takeUp(user, "harden", PaintTarget::Edges);
        doubleClick(user);
        verifySameWhenReady(user, doubleClick);
    }

    void aStrokeWaitsForItsAimsAndKeepsItsTool() {
        User user;
        takeUp(user, "envelope");
        stroke(user);
        QVERIFY(!user.find<QAction>("actionSave").isEnabled());
        takeUp(user, "erase");
        user.settle();
        QVERIFY(user.viewport().options().brush.tool == toolNamed("erase"));
        takeUp(user, "envelope");
        verifySameWhenReady(user, stroke);
    }

    void aStrokeCatchesUpWhileTheButtonIsDown() {
        User user;
        takeUp(user, "envelope");
        beginStroke(user);
        EVENTUALLY(!user.document().scene().meshes[0].paint.empty());
        endStroke(user);
        verifySameWhenReady(user, stroke);
    }

    void aWaitingStrokeCanBeCancelled_data() {
        QTest::addColumn<QString>("action");
        QTest::newRow("the job") << "actionCancelJob";
        QTest::newRow("Esc") << "actionLeave";
    }
    void aWaitingStrokeCanBeCancelled() {
        QFETCH(const QString, action);
        User user;
        takeUp(user, "envelope");
        stroke(user);
        user.trigger(action);
        QVERIFY(!user.document().locked());
        takeUp(user, "envelope");
        user.waitForBrush(user.middle());
        QVERIFY(user.document().scene().meshes[0].paint.empty());
    }

    void aControlClickSelectsAtOnce() {
        User user;
        takeUp(user, "envelope");
        send(user, QEvent::MouseButtonPress, {}, Qt::ControlModifier);
        send(user, QEvent::MouseButtonRelease, {}, Qt::ControlModifier);
        QCOMPARE(user.document().selectedNodes().size(), 1U);
    }

    void aMeshIsPreparedAgainWhenItsJointMoves() {
        const Scratch scratch;
        User user({scratch.write("sheet.gltf", largeSkinnedSheet())});
        takeUp(user, "harden");
        user.settle();
        user.document().editNode(2, "Move", [](Node& joint) { joint.transform = Pose{{0, 0, 0.2}}.matrix(); });
        const GeometryPtr shape = user.document().shown().scene.placements().at(0).geometry;
        QVERIFY(shape != user.document().scene().meshes[0].geometry);
        user.settle();
        QVERIFY(shape->quickToPaint());
    }
};

FACETRY_SUITE("early_stroke_window", EarlyStrokeWindowTest)

} // namespace facetry::test

#include "early_stroke_window_test.moc"
