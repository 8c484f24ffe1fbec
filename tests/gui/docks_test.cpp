#include "editor/tools/light_handles.h"
#include "geometry/math/transform.h"
#include "gui/user.h"

#include <QAbstractItemModelTester>
#include <QAccessible>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QSortFilterProxyModel>
#include <QToolButton>
#include <QTreeView>

namespace facetry::test {

class DocksTest : public QObject {
    Q_OBJECT

    static constexpr QRgb Background = 0xff202028;

    /// A white square that faces the camera, under one light from the front.
    static LoadRequest litSquare() {
        return {"shape:quad",
                {},
                {{"mode", "lambert"},
                 {"material.color", "#ffffff"},
                 {"camera.position", "0,0,5"},
                 {"colorSpace", "gamma"},
                 {"ambient.intensity", "0"},
                 {"lights", R"([{"direction": [0, -3, -4], "intensity": 0.5}])"}}};
    }

    static QModelIndex rowNamed(const QTreeView& tree, const QString& name) {
        return tree.model()
            ->match(tree.model()->index(0, 0), Qt::DisplayRole, name, 1, Qt::MatchRecursive | Qt::MatchExactly)
            .value(0);
    }

    static void clickRow(User& user, QAbstractItemView& view, const QModelIndex& index, bool onCheckBox = false) {
        view.scrollTo(index);
        const QRect row = view.visualRect(index);
        user.click(*view.viewport(), {onCheckBox ? row.left() + 10 : row.right() - 4, row.center().y()});
    }

private slots:
    void sceneTreeSelectsHidesIsolatesRenamesAndSearches() {
        User user({"shape:island"});
        auto& tree = dynamic_cast<QTreeView&>(user.reach("tree"));
        const QAbstractItemModelTester tester(qobject_cast<QSortFilterProxyModel*>(tree.model())->sourceModel());
        const QImage unselected = user.picture();
        clickRow(user, tree, rowNamed(tree, "Lighthouse"));
        QCOMPARE(user.document().scene().nodes[user.document().selection().node()].name, "Lighthouse");
        QCOMPARE(rowNamed(tree, "Lighthouse").siblingAtColumn(1).data(), "110"); // 11 bands of 10.
        const QImage outlined = user.picture();
        QVERIFY(outlined != unselected && compare(outlined, unselected).within > 0.98);

        QVERIFY(user.isVisibleSwitch([&] { user.click("isolate"); }));
        QCOMPARE(user.document().shown().scene.placements().size(), 1U);
        QVERIFY(user.isVisibleSwitch([&] { user.click("showAll"); }));
        QVERIFY(user.isOneVisibleStep([&] { clickRow(user, tree, rowNamed(tree, "Sea"), true); }));
        clickRow(user, tree, rowNamed(tree, "Lighthouse"));
        user.press("F");
        QVERIFY(std::abs(user.document().camera().target.x - 1.65) < 0.05);

        user.press("F2");
        QTest::keyClicks(tree.findChild<QLineEdit*>(), "<b>Tower");
        QTest::keyClick(tree.findChild<QLineEdit*>(), Qt::Key_Return);
        EVENTUALLY(rowNamed(tree, "<b>Tower").isValid());
        QVERIFY(rowNamed(tree, "<b>Tower").data(Qt::ToolTipRole).toString().contains("&lt;b&gt;"));
        user.press("Del");
        QVERIFY(!rowNamed(tree, "<b>Tower").isValid());
        user.press("Ctrl+Z");
        user.press("Ctrl+Z");
        QVERIFY(rowNamed(tree, "Lighthouse").isValid());

        QTest::keyClicks(&user.reach("search"), "pine 3");
        QVERIFY(rowNamed(tree, "Pine 3").isValid() && !rowNamed(tree, "Pine 2").isValid() &&
                !rowNamed(tree, "Sea").isValid());
    }

    void aFilesOtherSceneCanBeShown() {
        User user({dataPath("misread/gltf/two-scenes.gltf")});
        QVERIFY(user.isOneVisibleStep([&] { user.choose("stages", 1); }));
        QVERIFY(isNear(boundsOf(user.document().scene()).min, {5, 0, 0}));
    }

    void transformFieldsMoveTheNode() {
        User user(litSquare());
        user.press("G");
        user.click(user.viewport(), user.middle());
        QVERIFY(user.isOneVisibleStep([&] { user.type("position", "0,5"); }));
        QVERIFY(user.colorAt({-0.8, 0, 0}) == Background && user.colorAt({1.3, 0, 0}) != Background);
        QVERIFY(user.isOneVisibleStep([&] { user.type("scale", "0.25", 1); }));
        QVERIFY(user.isOneVisibleStep([&] { user.type("rotation", "90", 2); }));
        QVERIFY(isNear(transformPoint(user.document().scene().nodes[0].transform.matrix(), {1, 1, 0}), {0.25, 1, 0}));
    }

    void lightsFollowTheirFields() {
        User user(litSquare());
        const auto shows = [&](double red, double green) {
            return distance(user.colorAt({0, 0, 0}),
                            qRgb(qRound(255 * red), qRound(255 * green), qRound(255 * green))) <= 1;
        };
        QVERIFY(shows(0.4, 0.4));
        QVERIFY(user.isOneVisibleStep([&] { user.slide("intensity", 0.02); }));
        QVERIFY(user.isOneVisibleStep([&] { user.type("intensity", "1"); }) && shows(0.8, 0.8));
        QVERIFY(user.isOneVisibleStep([&] { user.click("lightColor"), user.pickColor(Qt::red); }) && shows(0.8, 0));
        QVERIFY(user.isOneVisibleStep([&] { user.type("direction", "0", 1); }) && shows(1, 0));
        QVERIFY(user.isOneVisibleStep([&] { user.choose("lightType", 1); }));
        QVERIFY(user.isOneVisibleStep([&] { user.type("lightPosition", "-1", 2); }) && shows(0, 0));
        QVERIFY(user.isOneVisibleStep([&] { user.type("ambientIntensity", "0.2"); }) && shows(0.2, 0.2));
        QVERIFY(user.isOneVisibleStep([&] { user.click("addLight"); }));
        auto& list = user.find<QListWidget>("lights");
        QVERIFY(user.isOneVisibleStep([&] { clickRow(user, list, list.model()->index(1, 0), true); }) &&
                shows(0.2, 0.2));
        user.click("removeLight");
        QCOMPARE(list.count(), 1);
        QMenu& rigs = *user.find<QToolButton>("rigs").menu();
        for (int rig = 0; rig < 4; ++rig) {
            QVERIFY(user.isOneVisibleStep([&] { rigs.actions()[rig]->trigger(); }));
        }
    }

    void aLightIsDraggedAndCanFollowTheCamera() {
        User user(litSquare());
        const QPointF handle =
            lightHandle(user.viewport().screenAt({}), user.document().look().lighting.lights[0]).value_or(QPointF());
        QVERIFY(handle.y() < user.middle().y());
        QVERIFY(user.isOneVisibleStep([&] { user.drag(user.viewport(), handle.toPoint(), user.middle()); }));
        QVERIFY(distance(user.colorAt({0, 0, 0}), 0x808080) <= 1);
        user.click(user.reach("followCamera"), {8, 8});
        user.press("Shift+Z");
        QVERIFY(distance(user.colorAt({0, 0, 0}), 0x808080) <= 1);
    }

    void materialFieldsAndMaps() {
        const Scratch scratch;
        LoadRequest request = litSquare();
        request.settings << std::pair("mode", "blinn-phong") << std::pair("material.gloss", "4");
        User user(request);
        QVERIFY(user.isOneVisibleStep([&] { user.slide("gloss", 0.05); }));
        QVERIFY(user.isOneVisibleStep(
            [&] { user.drop(user.reach("glossMap"), scratch.write("gloss.png", solidImage(0xffffffff))); }));
        QVERIFY(user.isOneVisibleStep([&] { user.slide("specular", 0.95); }));
        QVERIFY(user.isOneVisibleStep(
            [&] { user.drop(user.reach("specularMap"), scratch.write("dull.png", solidImage(0xff000000))); }));
        QVERIFY(user.isOneVisibleStep([&] { user.click("color"), user.pickColor(QColor(255, 0, 255)); }));
        QVERIFY(distance(user.colorAt({0, 0, 0}), 0x660066) <= 1);

        QImage texture = solidImage(0xffffffff);
        texture.setPixel(0, 0, 0xffff0000);
        const auto button = [&](const char* name) -> QWidget& {
            return *user.reach("diffuseMap").findChild<QWidget*>(name);
        };
        QVERIFY(user.isOneVisibleStep([&] {
            user.click(button("browse"), {8, 8}), user.pickFile(scratch.write("wall.png", texture));
        }));
        QVERIFY(user.isOneVisibleStep([&] { user.click(button("pixelated"), {8, 8}); }));
        QVERIFY(distance(user.colorAt({-0.1, 0.1, 0}), 0x660000) <= 1);
        QVERIFY(user.isOneVisibleStep([&] { user.click(button("clear"), {8, 8}); }));
        QVERIFY(user.isOneVisibleStep([&] { user.choose("ownMode", 1); }));
        QCOMPARE(user.colorAt({0, 0, 0}), 0xffff00ff);
        QVERIFY(user.isOneVisibleStep([&] { user.slide("opacity", 0.3); }));
    }

    void aMaterialHasItsOwnBlendAndAMissingMapIsLocated() {
        User user({dataPath("documents/version-1.obj"), {}, {{"mode", "blended"}, {"material.gloss", "2"}}});
        QVERIFY(user.find<QListWidget>("warnings").isVisible() &&
                user.find<QListWidget>("warnings").item(0)->text().contains("lost.png"));
        user.click(user.viewport(), user.placeOf({1, 1.5, 0.5}));
        QCOMPARE(user.find<QComboBox>("materials").currentText(), "Lost");
        QVERIFY(user.isOneVisibleStep([&] {
            user.click(*user.reach("specularMap").findChild<QWidget*>("locate"), {8, 8});
            user.pickFile(dataPath("reference/specular.png"));
        }));
        user.click(user.reach("hasOwnBlend"), {8, 8});
        const QRgb other = user.colorAt({1, 0.9, 0});
        QVERIFY(user.isOneVisibleStep([&] { user.slide("ownBlend", 1); }));
        QCOMPARE(user.colorAt({1, 0.9, 0}), other);
    }

    void shadingShowsOnlyTheModesSettings() {
        User user({dataPath("reference/painted.ply")});
        const auto shown = [&](const char* name) { return user.find<QWidget>(name).isVisible(); };
        QVERIFY(!shown("blend") && !shown("wireWidth"));
        QVERIFY(user.isOneVisibleStep([&] { user.slide("creaseAngle", 0.03); }));
        QVERIFY(user.isVisibleSwitch([&] { user.choose("colorSpace", 1); }));
        QVERIFY(user.isVisibleSwitch([&] { user.click("mode-blended"); }));
        QVERIFY(shown("blend") && !shown("creaseAngle"));
        QVERIFY(user.isOneVisibleStep([&] { user.slide("blend", 0.9); }));
        QVERIFY(user.isVisibleSwitch([&] { user.choose("faces", 1); }));
        QVERIFY(user.isVisibleSwitch([&] { user.choose("blendFrom", 1); }));
        QVERIFY(user.isVisibleSwitch([&] { user.click(user.reach("wireOverlay"), {8, 8}); }));
        QVERIFY(user.isVisibleSwitch([&] { user.press("0"); }));
        QVERIFY(shown("wireWidth") && !shown("blend") && !shown("colorSpace"));
        QVERIFY(user.isOneVisibleStep([&] { user.slide("wireWidth", 0.1); }));
        QVERIFY(user.isOneVisibleStep([&] { user.slide("glow", 0.6); }));
        QVERIFY(user.isOneVisibleStep([&] { user.click("wireFace"), user.pickColor(Qt::darkBlue); }));

        const Scratch scratch;
        const QImage neon = user.picture();
        user.click("saveLook");
        user.pickFile(scratch.path("night"));
        user.settle();
        user.press("1");
        user.press("Y");
        user.trigger("actionLoadLook");
        user.pickFile(scratch.path("night.json"));
        QCOMPARE(user.picture(), neon);
    }

    void paintDockSetsTheBrushAndFillsTheMesh() {
        User user;
        const auto weights = [&] { return std::ranges::minmax(user.document().scene().meshes[0].cornerWeights()); };
        const auto dragBy = [&](int pixels, Qt::KeyboardModifiers modifiers) {
            return user.isOneVisibleStep([&] {
                user.drag(user.viewport(), user.middle(), user.middle() + QPoint(pixels, 0), Qt::LeftButton, modifiers);
            });
        };
        QVERIFY(user.isOneVisibleStep([&] { user.trigger("actionFacet"); }) && weights().min == 1);
        QVERIFY(user.isOneVisibleStep([&] { user.trigger("actionInvert"); }) && weights().max == 0);
        user.click("harden");
        QVERIFY(dragBy(90, {}) && weights().max == 1);
        const float hardened = weights().max;
        QVERIFY(dragBy(90, Qt::ShiftModifier) && weights().max < hardened);
        const float blurred = weights().max;
        QVERIFY(dragBy(90, Qt::ControlModifier) && weights().max < blurred);
        QVERIFY(user.isOneVisibleStep([&] { user.trigger("actionFacet"); }));
        QVERIFY(user.isVisibleSwitch([&] { user.trigger("actionBefore"); }) && user.document().view().before);
        QVERIFY(user.isVisibleSwitch([&] { user.press("A"); }) && !user.document().view().before);
        QVERIFY(user.isOneVisibleStep([&] { user.trigger("actionFromSharpness"); }) && weights().max == 0);
        user.click("onEdges");
        user.type("angle", "1");
        QVERIFY(user.isOneVisibleStep([&] { user.click("sharpByAngle"); }));
        QVERIFY(user.isOneVisibleStep([&] { user.trigger("actionEraseAll"); }) &&
                user.document().scene().meshes[0].paint.empty());
        user.press("]");
        user.click("mirrorX");
        QVERIFY(user.viewport().options().brush.radius == 48 && user.viewport().options().brush.mirror.x);
    }

    void floatingAndDockingLeavesThePictureIntact() {
        User user({"shape:island"});
        const QImage before = user.picture();
        const QSize room = user.viewport().size();
        for (QDockWidget* dock : user.window().findChildren<QDockWidget*>()) {
            QVERIFY(!dock->isVisible() || dock->width() * dock->height() < room.width() * room.height());
            dock->setFloating(true);
            QVERIFY(user.colorAt({0, 0, 2.9}) != Background);
            dock->setFloating(false);
        }
        user.find<QDockWidget>("sceneDock").close();
        user.find<QDockWidget>("toolDock").setFloating(true);
        user.trigger("actionResetLayout");
        EVENTUALLY_EQUAL(user.viewport().size(), room);
        QCOMPARE(user.picture(), before);
    }

    void theLayoutComesBackAtTheNextStart() {
        {
            User user;
            user.window().addDockWidget(Qt::TopDockWidgetArea, &user.find<QDockWidget>("toolDock"));
            user.find<QDockWidget>("lightsDock").close();
            QVERIFY(user.window().close());
        }
        User user({"shape:cube"}, true);
        QCOMPARE(user.window().dockWidgetArea(&user.find<QDockWidget>("toolDock")), Qt::TopDockWidgetArea);
        QVERIFY(user.find<QDockWidget>("lightsDock").isHidden());
    }

    void everyControlHasAnAccessibleName() {
        User user;
        int checked = 0;
        for (QDockWidget* dock : user.window().findChildren<QDockWidget*>()) {
            dock->raise();
            user.window().repaint();
            for (QWidget* widget : dock->widget()->findChildren<QWidget*>()) {
                const bool partOfAnother = widget->objectName().startsWith("qt_");
                if (!widget->visibleRegion().isEmpty() && (widget->focusPolicy() & Qt::TabFocus) != 0 &&
                    !partOfAnother) {
                    QVERIFY2(!QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(),
                             qPrintable(widget->objectName() + widget->metaObject()->className()));
                    ++checked;
                }
            }
        }
        QVERIFY(checked > 60);
    }
};

FACETRY_SUITE("docks", DocksTest)

} // namespace facetry::test

#include "docks_test.moc"
