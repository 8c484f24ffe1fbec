#include "geometry/math/transform.h"
#include "gui/user.h"
#include "ui/viewport/axis_gizmo.h"

#include <QComboBox>
#include <QTreeView>

namespace facetry::test {

/// CTest runs this at each scale factor. Expected places come from the drawn pixels, not from the camera.
class PickingTest : public QObject {
    Q_OBJECT

    /// The widget's place of the first pixel of a colour, going right along the middle row.
    static QPoint leftEdgeOf(User& user, QRgb color) {
        const QImage picture = user.picture();
        int x = 0;
        while (x < picture.width() && picture.pixel(x, picture.height() / 2) != color) {
            ++x;
        }
        return QPoint(x, picture.height() / 2) / user.viewport().devicePixelRatio();
    }

private slots:
    void aClickPassesThroughTheBackOfASingleSidedFace() {
        User user({dataPath("misread/gltf/outline-hull.gltf")});
        user.click(user.viewport(), user.middle());
        const int material = user.find<QComboBox>("materials").currentIndex();
        QVERIFY(isNear(user.document().scene().materials.at(material).color, glm::vec3(255, 149, 63) / 255.0F, 0.01));
    }

    void aClickSelectsWhatIsDrawnThere() {
        User user({"shape:quad", {}, {{"mode", "unlit"}, {"material.color", "#ff0000"}, {"camera.position", "0,0,7"}}});
        QCOMPARE(user.viewport().devicePixelRatio(), qEnvironmentVariable("QT_SCALE_FACTOR", "1").toDouble());
        QCOMPARE(user.picture().size(), user.viewport().size() * user.viewport().devicePixelRatio());
        Project project = user.document().project();
        project.scene.append(open({"shape:cube", {}, {{"material.color", "#00ff00"}}}).project.scene, {});
        project.scene.nodes[1].transform = Pose{{1, 0, 0}, {0, 30, 0}, {-0.5, 0.5, 0.5}}.matrix();
        user.document().replace("two", project);
        const QPoint red = leftEdgeOf(user, 0xffff0000);
        const QPoint green = leftEdgeOf(user, 0xff00ff00);
        const QPoint step(2, 0);
        auto& tree = user.find<QTreeView>("tree");
        for (const auto& [place, name] : {std::pair(red + step, "Quad"), std::pair(red - step, ""),
                                          std::pair(green + step, "Cube"), std::pair(green - step, "Quad")}) {
            user.click(user.viewport(), place);
            QCOMPARE(tree.selectionModel()->selectedRows().value(0).data().toString(), name);
        }
    }

    void theBrushPaintsUnderTheCursor() {
        User user({"shape:sphere,density=100", {}, {{"mode", "weights"}}});
        const QPoint place = user.middle() + QPoint(90, -70);
        user.press("S");
        user.click(user.viewport(), place);
        const QImage picture = user.picture();
        const auto soft = [&](const QPoint& offset) {
            return qGreen(picture.pixel((place + offset) * user.viewport().devicePixelRatio())) < 40;
        };
        QVERIFY(soft({0, 0}) && soft({10, 0}) && soft({0, -10}));
        QVERIFY(!soft({50, 0}) && !soft({-50, 0}) && !soft({0, 50}) && !soft({0, -50}));
    }

    void theAxisGizmoTurnsTheView() {
        User user;
        for (const double side : {1.0, -1.0}) {
            user.click(user.viewport(),
                       AxisGizmo(user.document().camera(), user.viewport().rect()).placeOf({1, 0, 0}).toPoint());
            QVERIFY(isNear(user.document().camera().axes()[2], {side, 0, 0}));
        }
    }
};

FACETRY_SUITE("picking", PickingTest)

} // namespace facetry::test

#include "picking_test.moc"
