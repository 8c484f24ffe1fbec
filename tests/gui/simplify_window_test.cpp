#include "gui/user.h"
#include "scene/lowpoly/simplify_settings.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace facetry::test {

class SimplifyWindowTest : public QObject {
    Q_OBJECT

    static void finish(User& user, QDialogButtonBox::StandardButton button) {
        QTest::mouseClick(user.find<QWidget>("SimplifyPanel").findChild<QDialogButtonBox*>()->button(button),
                          Qt::LeftButton);
        User::waitFor([&] { return user.window().findChild<QWidget*>("SimplifyPanel") == nullptr; }, "the tool to end");
        user.settle();
    }

    static void previewAt(User& user, size_t triangles) {
        user.trigger("actionSimplify");
        const auto shown = [&] { return trianglesOf(user.document().shown().scene); };
        User::waitFor([&] { return user.find<QLabel>("result").text().contains("From"); }, "the first preview");
        user.type("triangles", QString::number(triangles));
        User::waitFor([&] { return shown() <= triangles && shown() + 4 >= triangles; }, "the preview");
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
        // A refined result is taken within the click. The panel polls for progress until it has one.
        const QTimer* const poll = user.find<QWidget>("SimplifyPanel").findChild<QTimer*>();
        User::waitFor([&] { return !poll->isActive(); }, "the refined result");
        user.trigger("actionPaint");
        User::waitFor([&] { return user.window().findChild<QWidget*>("SimplifyPanel") == nullptr; }, "the tool to end");
        QVERIFY(trianglesOf(user.document().scene()) <= 40 && user.viewport().options().painting);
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
