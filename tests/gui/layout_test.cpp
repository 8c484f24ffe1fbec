#include "gui/user.h"
#include "support/rigged_sample.h"
#include "ui/language.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/map_field.h"
#include "ui/widgets/picture_button.h"
#include "ui/workbench.h"

#include <QActionGroup>
#include <QComboBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>
#include <QTreeWidget>

namespace facetry::test {

class LayoutTest : public QObject {
    Q_OBJECT

    static QString rig(const Scratch& scratch) {
        return modelsPath().isEmpty() ? scratch.write("rig.gltf", riggedSample()) : modelsPath() + "/kaykit/Knight.glb";
    }

    static bool isClipped(const QWidget& widget) {
        if (const auto* const label = qobject_cast<const QLabel*>(&widget)) {
            // A map's file name is elided on purpose.
            const bool elides =
                dynamic_cast<const MapField*>(label->parentWidget()) != nullptr && label->objectName() == "file";
            return label->wordWrap() ? label->heightForWidth(label->width()) > label->height()
                                     : !elides && label->sizeHint().width() > label->width();
        }
        if (const auto* const area = qobject_cast<const QScrollArea*>(&widget)) {
            return area->widget()->width() > area->viewport()->width();
        }
        if (const auto* const box = qobject_cast<const QComboBox*>(&widget)) {
            return box->fontMetrics().horizontalAdvance(box->currentText()) + 24 > box->width();
        }
        if (const auto* const picture = dynamic_cast<const PictureButton*>(&widget)) {
            return !picture->titleFits();
        }
        const bool hasText = (widget.inherits("QAbstractButton") && !widget.property("text").toString().isEmpty()) ||
                             qobject_cast<const QTabBar*>(&widget) != nullptr;
        const bool isOverflow = widget.objectName() == "qt_toolbar_ext_button";
        return isOverflow || (hasText && widget.sizeHint().width() > widget.width());
    }

    static void noteClipped(const QWidget& window, QStringList& clipped) {
        for (int round = 0; round < 4; ++round) {
            QCoreApplication::processEvents();
        }
        // A text that arrived from the background in the last round has not been given its room yet.
        for (int round = 0; round < 4; ++round) {
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        }
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            if (widget->isVisible() && !Docks::isBehindATab(*widget) && isClipped(*widget)) {
                clipped << QString("%1 %2 %3")
                               .arg(widget->metaObject()->className(), widget->objectName(),
                                    widget->property("text").toString());
            }
        }
        // See docs/architecture.md.
        for (const QFormLayout* form : window.findChildren<QFormLayout*>()) {
            clipped << (form->hasHeightForWidth() ? QStringList{"a label wraps in " + form->objectName()}
                                                  : QStringList());
        }
    }

    static QList<QAction*> commandsIn(const QList<QAction*>& entries) {
        QList<QAction*> commands;
        for (QAction* entry : entries) {
            if (entry->menu() != nullptr) {
                commands << commandsIn(entry->menu()->actions());
            } else if (!entry->isSeparator()) {
                commands << entry;
            }
        }
        return commands;
    }

    /// A swatch, a map's buttons and the like belong to the value beside them.
    static bool isPartOfAField(const QToolButton& button) {
        return qobject_cast<const ColorField*>(&button) != nullptr ||
               dynamic_cast<MapField*>(button.parentWidget()) != nullptr ||
               button.parentWidget()->inherits("QLineEdit") || button.objectName().endsWith("-button");
    }

    static void sendToFocus(User& user, Qt::Key key) {
        QTest::keyClick(user.window().windowHandle(), key);
        QCoreApplication::processEvents();
    }

private slots:
    void cleanup() { applyLanguage({}); }

    void aSmallScreenHasALargeViewAndNoClippedText_data() {
        QTest::addColumn<QString>("language");
        for (const char* code : {"en", "de", "ja"}) {
            QTest::newRow(code) << code;
        }
    }
    void aSmallScreenHasALargeViewAndNoClippedText() {
        QFETCH(const QString, language);
        // Without such a font, empty boxes would be measured. scripts/test installs one.
        QVERIFY(language != "ja" || !QFontDatabase::families(QFontDatabase::Japanese).isEmpty());
        applyLanguage(language);
        const Scratch scratch;
        User user({rig(scratch), {}, {{"mode", "lambert"}, {"antialiasing", "false"}}});
        MainWindow& window = user.window();
        window.resize(1280, 720);
        user.trigger("actionClearWarnings");
        user.trigger("actionResetLayout");
        user.settle();
        QStringList clipped;
        const auto check = [&] {
            noteClipped(window, clipped);
            const double share = user.viewport().width() * user.viewport().height() / (1280.0 * 720);
            clipped << (share < 0.55 || window.size() != QSize(1280, 720)
                            ? QStringList{QString("the view has %1").arg(share)}
                            : QStringList());
        };
        for (QDockWidget* dock : window.findChildren<QDockWidget*>()) {
            dock->raise();
            check();
        }
        user.find<QDockWidget>("shadingDock").raise();
        for (QAction* action : user.find<QActionGroup>("modeActions").actions() +
                                   window.findChildren<QAction*>(QRegularExpression("^action(Tool-|On)"))) {
            action->trigger();
            check();
        }
        qInfo("The view is %d by %d.", user.viewport().width(), user.viewport().height());
        user.click("look-toon");
        user.trigger("actionSimplify");
        check();
        user.trigger("actionSimplify");
        for (const char* action : {"actionExport", "actionExportMany"}) {
            user.trigger(action);
            noteClipped(user.dialog<QDialog>(), clipped);
            QVERIFY(QRect(0, 0, 1280, 720).contains(user.dialog<QDialog>().rect()));
            user.dialog<QDialog>().reject();
        }
        clipped.removeDuplicates();
        QVERIFY2(clipped.isEmpty(), qPrintable(clipped.join('\n')));
    }

    void oneKeyHidesThePanelsAndBringsThemBack() {
        const Scratch scratch;
        User user;
        const QSize usual = user.viewport().size();
        user.press("F4");
        user.press("D");
        user.drop(user.window(), scratch.write("rig.gltf", riggedSample()));
        user.settle();
        QCOMPARE(user.viewport().width(), user.window().width());
        user.press("F4");
        user.trigger("actionClearWarnings");
        user.settle();
        QVERIFY(user.viewport().size() == usual && user.find<QWidget>("playerDock").isVisible());
    }

    void aDockSaysItsNameOnce() {
        User user;
        auto& dock = user.find<QDockWidget>("sceneDock");
        EVENTUALLY(dock.titleBarWidget() != nullptr);
        user.window().addDockWidget(Qt::LeftDockWidgetArea, &dock);
        EVENTUALLY(dock.titleBarWidget() == nullptr);
    }

    void everyCommandIsInAMenuAndIsFoundByName() {
        User user;
        const QList<QAction*> commands = commandsIn(user.window().menuBar()->actions());
        for (QAction* action : user.window().findChildren<QAction*>(QRegularExpression("^action"))) {
            QVERIFY2(commands.contains(action), qPrintable(action->objectName()));
        }
        for (const QAbstractButton* button : user.window().findChildren<QAbstractButton*>()) {
            const auto* const tool = qobject_cast<const QToolButton*>(button);
            if (button->objectName().startsWith("qt_") || button->inherits("QCheckBox") ||
                button->parentWidget()->inherits("QTabBar") || (tool != nullptr && isPartOfAField(*tool))) {
                continue;
            }
            auto* const tied = button->property(CommandOfButton).value<QAction*>();
            const QList<QAction*> own = tool != nullptr && tool->menu() != nullptr
                                            ? tool->menu()->actions()
                                            : button->actions() + (tied != nullptr ? QList{tied} : QList<QAction*>());
            QVERIFY2(!own.isEmpty() &&
                         std::ranges::all_of(own, [&](QAction* action) { return commands.contains(action); }),
                     qPrintable(button->objectName()));
        }
        user.press("F3");
        auto& words = user.find<QLineEdit>("words");
        const auto& found = user.find<QTreeWidget>("found");
        for (const QAction* command : commands) {
            words.setText(plainTitle(*command).toUpper());
            QVERIFY2(!found.findItems(plainTitle(*command), Qt::MatchExactly).isEmpty(), qPrintable(command->text()));
        }
        words.clear();
        QTest::keyClicks(&words, "facet");
        QTest::keyClick(&words, Qt::Key_Return);
        user.settle();
        QCOMPARE(
            user.document().scene().meshes[0].paint.weights().at(*user.document().scene().meshes[0].geometry, 0).hard,
            1);
    }

    void noTwoCommandsShareAKey() {
        User user;
        QList<QKeySequence> keys;
        for (const QAction* command : commandsIn(user.window().menuBar()->actions())) {
            for (const QKeySequence& key : command->shortcuts()) {
                QVERIFY2(!keys.contains(key), qPrintable(key.toString()));
                keys << key;
            }
        }
        QVERIFY(keys.size() > 60);
    }

    void tabVisitsWhatIsInSightAndShowsWhereItIs() {
        User user;
        user.press("D");
        QStringList visited;
        for (sendToFocus(user, Qt::Key_Tab); !user.viewport().hasFocus(); sendToFocus(user, Qt::Key_Tab)) {
            const QWidget& focused = *user.window().focusWidget();
            visited << (focused.objectName().isEmpty() ? focused.metaObject()->className() : focused.objectName());
            const auto* const ring = focused.findChild<QWidget*>("focusRing");
            QVERIFY2(ring != nullptr && !ring->visibleRegion().isEmpty() && visited.size() < 50,
                     qPrintable(visited.join(' ')));
        }
        QVERIFY2(visited.contains("look-toon") && visited.contains("onPiece") && visited.contains("applyTool"),
                 qPrintable(visited.join(' ')));
    }

    void keysGoWhereTheUserMeansThem() {
        const Scratch scratch;
        User user({scratch.write("rig.gltf", riggedSample())});
        user.press("S");
        user.reach("mirrorX").setFocus(Qt::TabFocusReason);
        sendToFocus(user, Qt::Key_Space);
        QVERIFY(user.viewport().options().brush.mirror.x && !user.document().playhead().playing);

        auto& strength = *user.reach("strength").findChild<QAbstractSpinBox*>();
        strength.setFocus();
        strength.selectAll();
        for (const Qt::Key key : {Qt::Key_Period, Qt::Key_5, Qt::Key_Return, Qt::Key_D}) {
            sendToFocus(user, key);
        }
        QVERIFY(user.viewport().options().brush.strength == 0.5F &&
                user.viewport().options().brush.tool == toolNamed("harden"));

        user.find<QLineEdit>("clipSearch").setText("nothing");
        user.press("Space");
        QVERIFY(!user.document().playhead().playing && !user.find<QAction>("actionPlay").isChecked());
        user.find<QLineEdit>("clipSearch").setText("spin");
        user.press("Space");
        QVERIFY(user.document().playhead().playing &&
                user.document().scene().clips.at(user.document().playhead().clip).name == "Spin");
    }

    void aDeepRigIsReadableAndStaysUnfolded() {
        const Scratch scratch;
        Project project = open({"shape:cube"}).project;
        Index tip = NoIndex;
        for (int depth = 0; depth < 40; ++depth) {
            tip = project.scene.add({QString("spine.%1.left").arg(depth), tip});
        }
        project.scene.nodes[tip].transform = Transform(translation({-1.02e-8, 0.25, 0}));
        User user({write(project, scratch.path("chain.glb"))});
        auto& tree = dynamic_cast<QTreeView&>(user.reach("tree"));
        user.document().select({Selection::Kind::Node, tip});
        const auto nameIsInSight = [&] {
            return (tree.visualRect(tree.currentIndex()) & tree.viewport()->rect()).width() > 140;
        };
        EVENTUALLY(tree.currentIndex().data() == "spine.39.left" && nameIsInSight());
        QCOMPARE(user.find<QWidget>("position").findChild<QAbstractSpinBox*>()->text(), "0");
        user.document().select({});
        project.scene.nodes[0].name = "Crate";
        write(project, scratch.path("chain.glb"));
        user.press("F5");
        EVENTUALLY_EQUAL(user.document().scene().nodes[0].name, "Crate");
        int rows = 0;
        for (QModelIndex row = tree.model()->index(0, 0); row.isValid(); row = tree.indexBelow(row)) {
            rows += row.data().toString().startsWith("spine") ? 1 : 0;
        }
        QCOMPARE(rows, 40);
    }
};

FACETRY_SUITE("layout", LayoutTest)

} // namespace facetry::test

#include "layout_test.moc"
