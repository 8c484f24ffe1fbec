#include "gui/user.h"
#include "scene/lowpoly/simplify_settings.h"

#include <QAbstractSpinBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace facetry::test {

class SimplifyWindowTest : public QObject {
    Q_OBJECT

    static QPushButton* buttonOf(User& user, QDialogButtonBox::StandardButton button) {
        return user.find<QWidget>("SimplifyPanel").findChild<QDialogButtonBox*>()->button(button);
    }

    static void waitForTheEnd(User& user) {
        User::waitFor([&] { return user.window().findChild<QWidget*>("SimplifyPanel") == nullptr; }, "the tool to end");
        user.settle();
    }

    static void finish(User& user, QDialogButtonBox::StandardButton button) {
        QTest::mouseClick(buttonOf(user, button), Qt::LeftButton);
        waitForTheEnd(user);
    }

    static void pressEnterIn(QWidget& widget) {
        widget.setFocus();
        QTest::keyClick(&widget, Qt::Key_Return);
    }

    static void previewAt(User& user, size_t triangles) {
        user.trigger("actionSimplify");
        const auto shown = [&] { return trianglesOf(user.document().shown().scene); };
        User::waitFor([&] { return user.find<QLabel>("result").text().contains("From"); }, "the first preview");
        user.type("triangles", QString::number(triangles));
        User::waitFor([&] { return shown() <= triangles && shown() + 4 >= triangles; }, "the preview");
    }

    /// The panel polls for progress until it has one.
    static void waitForTheRefinedResult(User& user) {
        const QPointer<QTimer> poll = user.find<QWidget>("SimplifyPanel").findChild<QTimer*>();
        User::waitFor([&] { return poll.isNull() || !poll->isActive(); }, "the refined result");
    }

    static LoadRequest ball() { return {dataPath("misread/other/uv-islands.obj")}; }

private slots:
    void itIsOneFacetedStep() {
        User user(ball());
        QVERIFY(user.isOneVisibleStep([&] {
            previewAt(user, 40);
            finish(user, QDialogButtonBox::Ok);
        }));
        const SceneMesh& entry = user.document().scene().meshes[0];
        QVERIFY(entry.mesh().triangleCount() <= 40 && entry.paint.weights().at(*entry.geometry, 0).hard == 1);
    }

    void paintKeepsTheResultAndStartsPainting() {
        User user(ball());
        previewAt(user, 40);
        // That is taken within the click.
        waitForTheRefinedResult(user);
        user.trigger("actionPaint");
        waitForTheEnd(user);
        QVERIFY(trianglesOf(user.document().scene()) <= 40 && user.viewport().options().painting);
    }

    void enterAcceptsExceptInANumberAndOnCancel() {
        User user(ball());
        previewAt(user, 40);
        pressEnterIn(*user.find<QWidget>("triangles").findChild<QAbstractSpinBox*>());
        waitForTheRefinedResult(user);
        QVERIFY(user.document().previewing());
        pressEnterIn(*buttonOf(user, QDialogButtonBox::Cancel));
        waitForTheEnd(user);
        QCOMPARE(user.document().undoStack().count(), 0);

        previewAt(user, 40);
        pressEnterIn(user.find<QWidget>("faceted"));
        waitForTheEnd(user);
        QVERIFY(trianglesOf(user.document().scene()) <= 40);

        previewAt(user, 20);
        user.press("Return");
        waitForTheEnd(user);
        QVERIFY(trianglesOf(user.document().scene()) <= 20);
    }

    void theDetailBrushWorksOnALargeDraft() {
        User user(ball());
        previewAt(user, 40);
        user.choose("detailBrush", 1);
        Project draft = open({"shape:sphere,density=200"}).project;
        QVERIFY(!draft.scene.meshes[0].geometry->quickToPaint());
        waitForTheRefinedResult(user);
        user.document().setPreview(std::move(draft));
        user.click(user.viewport(), user.middle());
        finish(user, QDialogButtonBox::Ok);
        QCOMPARE(SimplifySettings::of(user.document().project().source.steps.at(0).settings).detail.size(), 1);
    }

    void detailStrokesAreUndoneOneByOneAndNotLostToEsc() {
        User user(ball());
        previewAt(user, 40);
        user.choose("detailBrush", 1);
        for (const int right : {-30, 0, 30}) {
            user.click(user.viewport(), user.middle() + QPoint(right, 0));
        }
        user.press("Ctrl+Z");
        user.press("Ctrl+Z");
        user.press("Ctrl+Shift+Z");
        user.press("Esc");
        user.answer(QMessageBox::Cancel);
        QVERIFY(user.document().previewing() && user.find<QAction>("actionSimplify").isChecked());
        user.press("Esc");
        user.answer(QMessageBox::Apply);
        waitForTheEnd(user);
        QCOMPARE(SimplifySettings::of(user.document().project().source.steps.at(0).settings).detail.size(), 2);
        QCOMPARE(user.document().undoStack().count(), 1);
    }

    void quittingWhileItRefinesOffersToSaveTheResult() {
        const Scratch scratch;
        User user(ball());
        // No event is handled between these, so the result cannot be there yet.
        user.trigger("actionSimplify");
        buttonOf(user, QDialogButtonBox::Ok)->click();
        QVERIFY(!user.window().close());
        user.answer(QMessageBox::Save);
        user.pickFile(scratch.path("a.facetry"));
        EVENTUALLY(!user.window().isVisible());
        QCOMPARE(open({scratch.path("a.facetry")}).project.source.steps.at(0).kind, "simplify");
    }

    void looksCanBeTriedAndCancelChangesNothing() {
        User user(ball());
        const Scene before = user.document().scene();
        previewAt(user, 40);
        user.click("look-toon");
        QCOMPARE(user.document().look().mode, Mode::Toon);
        user.type("viewOcclusion", "0.25");
        QCOMPARE(user.document().shown().look.occlusion, 0.25F);
        finish(user, QDialogButtonBox::Cancel);
        QVERIFY(user.document().shown().scene == before && !user.document().modified());
    }

    void aSavedDocumentTakesAHigherCountAndMirroredDetail() {
        const Scratch scratch;
        const QString document = scratch.path("ball.facetry");
        QCOMPARE(runFacetry({"convert", ball().input, "--simplify", "40", "-o", document}).status, 0);
        User user({document});
        previewAt(user, 200);
        user.choose("detailBrush", 1);
        user.find<QAbstractButton>("detailMirror").click();
        user.click(user.viewport(), user.middle() + QPoint(40, 40));
        finish(user, QDialogButtonBox::Ok);
        QVERIFY(trianglesOf(user.document().scene()) > 190);
        QCOMPARE(user.document().project().source.steps.size(), 1U);
        const QStringList detail = SimplifySettings::of(user.document().project().source.steps[0].settings).detail;
        QCOMPARE(detail.size(), 2);
        const auto centreOf = [](const QString& text) {
            return parseDetailSpec(text).filter.centre.value_or(glm::dvec3(1));
        };
        QVERIFY(isNear(centreOf(detail[0]), centreOf(detail[1]) * glm::dvec3(-1, 1, 1), 1e-3));
    }
};

FACETRY_SUITE("simplify_window", SimplifyWindowTest)

} // namespace facetry::test

#include "simplify_window_test.moc"
