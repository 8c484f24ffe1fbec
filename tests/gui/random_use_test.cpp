#include "gui/user.h"
#include "io/support/files.h"
#include "support/rigged_sample.h"

#include <QAbstractItemModelTester>
#include <QAbstractProxyModel>
#include <QActionGroup>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QRandomGenerator>
#include <QStandardPaths>
#include <QTreeView>

namespace facetry::test {

class RandomUseTest : public QObject {
    Q_OBJECT

    QRandomGenerator m_random;
    QStringList m_models;
    Project m_start;

    template <typename List> auto anyOf(const List& items) {
        return items[m_random.bounded(static_cast<int>(items.size()))];
    }
    QPoint anyPlaceIn(const QWidget& widget) {
        return {m_random.bounded(std::max(widget.width(), 1)), m_random.bounded(std::max(widget.height(), 1))};
    }

    /// Gives up unsaved work, accepts or rejects previews, and cancels the rest.
    void closeDialogs(User& user) {
        QCoreApplication::processEvents();
        for (const QPointer<QDialog> dialog : user.window().findChildren<QDialog*>(Qt::FindDirectChildrenOnly)) {
            auto* const box = qobject_cast<QMessageBox*>(dialog);
            if (box != nullptr && box->isVisible() && box->button(QMessageBox::Discard) != nullptr) {
                box->button(QMessageBox::Discard)->click();
            } else if (dialog->isVisible()) {
                dialog->done(!dialog->isModal() && m_random.bounded(2) == 0 ? QDialog::Accepted : QDialog::Rejected);
            }
        }
        if (const auto* const tool = user.window().findChild<QWidget*>("SimplifyPanel")) {
            tool->findChild<QDialogButtonBox*>()
                ->button(m_random.bounded(2) == 0 ? QDialogButtonBox::Ok : QDialogButtonBox::Cancel)
                ->click();
        }
    }

    void triggerAny(User& user) {
        QList<QAction*> actions = user.window().findChildren<QAction*>(QRegularExpression("^action"));
        actions << user.find<QActionGroup>("modeActions").actions();
        actions.removeIf(
            [](const QAction* action) { return !action->isEnabled() || action->objectName() == "actionQuit"; });
        anyOf(actions)->trigger();
    }

    void useTree(User& user) {
        auto& tree = user.find<QTreeView>("tree");
        user.find<QDockWidget>("sceneDock").raise();
        if (m_random.bounded(3) == 0) {
            user.find<QLineEdit>("search").setText(anyOf(QStringList{"", "", "e", "tree", "S", "1"}));
        } else {
            const QPoint place(m_random.bounded(90), m_random.bounded(120));
            user.mouse(QTest::MouseClick, *tree.viewport(), place, Qt::LeftButton,
                       m_random.bounded(4) == 0 ? Qt::ControlModifier : Qt::NoModifier);
        }
    }

    void act(User& user) {
        Viewport& viewport = user.viewport();
        switch (m_random.bounded(12)) {
        case 0:
            if (!user.document().locked()) {
                user.drop(user.window(), anyOf(m_models));
            }
            break;
        case 1: user.find<QAbstractButton>("cancelJob").click(); break;
        case 2:
        case 3: user.drag(viewport, user.middle() + anyPlaceIn(viewport) / 8, anyPlaceIn(viewport)); break;
        case 4: user.click(viewport, anyPlaceIn(viewport)); break;
        case 5: anyOf(user.find<QWidget>("toolHost").findChildren<QAbstractButton*>())->click(); break;
        case 6:
        case 7:
        case 8: useTree(user); break;
        default: triggerAny(user);
        }
    }

    void checkHistory(User& user, int action) const {
        Document& document = user.document();
        QUndoStack& stack = document.undoStack();
        QStringList history{QString::number(action)};
        for (int step = 0; step < stack.count(); ++step) {
            history << stack.text(step);
        }
        const Project end = document.project();
        const int steps = stack.index();
        stack.setIndex(0);
        QVERIFY2(document.scene() == m_start.scene && document.project().source == m_start.source,
                 qPrintable(history.join(", ")));
        stack.setIndex(steps);
        QVERIFY2(document.scene() == end.scene && document.look() == end.look &&
                     document.project().source == end.source,
                 qPrintable(history.join(", ")));
    }

    /// With a step to redo, if there is any history.
    void checkSwitches(User& user) {
        Document& document = user.document();
        document.undo();
        const auto work = [&] {
            return std::tuple(document.undoStack().index(), document.undoStack().count(), document.modified(),
                              user.exported());
        };
        const auto before = work();
        QList<QAction*> switches = user.find<QActionGroup>("modeActions").actions();
        for (const char* name : {"actionBefore", "actionIsolate", "actionSection", "actionResetView", "actionSplit",
                                 "actionPaintView", "actionStepForward"}) {
            switches << QList<QAction*>(3, &user.find<QAction>(name));
        }
        for (int turn = 0; turn < 8; ++turn) {
            anyOf(switches)->trigger();
        }
        anyOf(user.find<QWidget>("gallery").findChildren<QAbstractButton*>())->click();
        QVERIFY(work() == before);
        document.redo();
    }

private slots:
    /// FACETRY_SEED and FACETRY_MINUTES explore further.
    void undoRedoAndLookingLoseNothing() {
        m_random.seed(qEnvironmentVariableIntValue("FACETRY_SEED"));
        const Scratch scratch;
        m_models = {scratch.write("rig.gltf", riggedSample()), dataPath("reference/pebble.obj"), dataPath("rigged.dae"),
                    // A copy, since Save writes over a document.
                    scratch.write("old.facetry", readFile(dataPath("documents/version-1.facetry"))),
                    write(open({SampleInput}).project, scratch.path("island.glb"))};
        const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        recovery.mkpath(".");
        save(open({SampleInput}).project, recovery.filePath("left.facetry"));
        User user;
        user.window().resize(900, 500);
        Document& document = user.document();
        connect(&document, &Document::originChanged, &document,
                [&] { m_start = document.undoStack().count() == 0 ? document.project() : m_start; });
        auto* const filter = qobject_cast<QAbstractProxyModel*>(user.find<QTreeView>("tree").model());
        const QAbstractItemModelTester modelTester(filter->sourceModel());
        const QAbstractItemModelTester filterTester(filter);
        QTest::mouseClick(user.dialog<QMessageBox>().defaultButton(), Qt::LeftButton);
        user.settle();
        const QDeadlineTimer end(std::chrono::minutes(qEnvironmentVariableIntValue("FACETRY_MINUTES")));
        int action = 0;
        while (++action <= 200 || !end.hasExpired()) {
            act(user);
            closeDialogs(user);
            if (action % 20 == 0) {
                User::waitFor(
                    [&] {
                        closeDialogs(user);
                        return !document.locked();
                    },
                    "an unlocked document");
                checkHistory(user, action);
                checkSwitches(user);
                if (QTest::currentTestFailed()) {
                    return;
                }
            }
        }
        qInfo("%d actions", action - 1);
    }
};

FACETRY_SUITE("random_use", RandomUseTest)

} // namespace facetry::test

#include "random_use_test.moc"
