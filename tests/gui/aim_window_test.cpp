#include "gui/user.h"
#include "support/corner_normals.h"

#include <QComboBox>

namespace facetry::test {

class AimWindowTest : public QObject {
    Q_OBJECT

    static const SceneMesh& firstMesh(User& user) { return user.document().scene().meshes[0]; }

    static glm::dvec3 valueOf(User& user, const char* key) {
        return std::get<glm::dvec3>(user.viewport().options().brush.values.at(key));
    }

    /// The largest angle between an aim and `expected(position)`. 180 if nothing is aimed.
    static double worstAim(User& user, const std::function<glm::dvec3(const glm::dvec3&)>& expected) {
        const SceneMesh& entry = firstMesh(user);
        double worst = entry.paint.aims().empty() ? 180 : 0;
        for (Index corner = 0; corner < entry.mesh().triangles.size(); ++corner) {
            if (const Aim aim = entry.paint.aims().at(*entry.geometry, corner); aim.amount > 0) {
                worst =
                    std::max(worst, degreesBetween(aim.vector,
                                                   expected(entry.mesh().positions[entry.mesh().triangles[corner]])));
            }
        }
        return worst;
    }

    static LoadRequest seenFromTheFront(const QString& input) {
        return {input, {}, {{"camera.position", "0,0,5"}, {"camera.target", "0,0,0"}}};
    }

private slots:
    void eachToolWorksOnEachArea() {
        const Scratch scratch;
        User user(seenFromTheFront("shape:sphere,density=8"));
        user.click("transfer");
        user.click("transfer-from-button");
        user.pickFile(write(open({"shape:cube"}).project, scratch.path("cube.obj")));
        user.settle();
        user.type("strength", "0.5");
        const QPoint place = user.placeOf({0.45, -0.3, 0.84});
        for (const char* tool : {"flatten", "radial", "directional", "weighted", "envelope", "transfer"}) {
            for (const char* area : {"onBrush", "onFaces", "onEdges", "onPiece", "onMaterial", "onRegion"}) {
                user.click(tool);
                user.click(area);
                user.waitForBrush(place);
                user.click(user.viewport(), place);
                User::waitFor([&] { return user.document().undoStack().index() == 1; }, QString(tool) + ' ' + area);
                float most = 0;
                for (Index corner = 0; corner < firstMesh(user).mesh().triangles.size(); ++corner) {
                    const CornerPaint paint = firstMesh(user).paint.at(*firstMesh(user).geometry, corner);
                    most = std::max(most, paint.aim.amount + paint.weights.hard);
                }
                QVERIFY2(most > 0 && most <= 0.5F, qPrintable(QString(tool) + ' ' + area));
                user.press("Ctrl+Z");
                QVERIFY(firstMesh(user).paint.empty());
            }
        }
    }

    void thePictureFollowsTheSphereAndOnlyApplyEdits() {
        User user(seenFromTheFront("shape:sphere,density=12"));
        user.press("R");
        const QImage before = user.picture();
        user.mouse(QTest::MousePress, user.viewport(), user.placeOf({0, 0, 0}));
        user.mouse(QTest::MouseMove, user.viewport(), user.placeOf({0, -0.6, 0}));
        User::waitFor([&] { return user.document().previewing() && user.viewport().grabFramebuffer() != before; },
                      "the preview");
        user.mouse(QTest::MouseRelease, user.viewport(), user.placeOf({0, -0.6, 0}));
        QVERIFY(isNear(valueOf(user, "center"), {0, -0.6, 0}, 0.02));
        QVERIFY(user.picture() == before && !user.document().modified());

        const glm::dvec3 centre = valueOf(user, "center");
        user.drag(user.viewport(), user.placeOf(centre + glm::dvec3(1, 0, 0)),
                  user.placeOf(centre + glm::dvec3(1.5, 0, 0)));
        const glm::dvec3 stretch = valueOf(user, "stretch");
        QVERIFY(isNear(stretch, {1.5, 1, 1}, 0.03));

        user.click("previewTool");
        User::waitFor([&] { return user.document().previewing(); }, "the preview");
        const QImage previewed = user.picture();
        user.click("applyTool");
        QCOMPARE(user.picture(), previewed);
        QVERIFY(!user.document().previewing() && user.document().undoStack().count() == 1);
        QVERIFY(worstAim(user, [&](const glm::dvec3& position) { return (position - centre) / (stretch * stretch); }) <
                0.2);
    }

    void aPreviewNeverOutlivesItsScene() {
        for (const char* action : {"actionDelete", "actionNew"}) {
            User user;
            user.document().select({Selection::Kind::Node, 0});
            user.press("R");
            user.click("previewTool");
            User::waitFor([&] { return user.document().previewing(); }, "the preview");
            user.find<QAction>(action).trigger();
            QVERIFY(user.document().scene().meshes.empty() && user.document().shown().scene.meshes.empty());
        }
    }

    void theArrowTurnsAndPicksUpANormal() {
        User user(seenFromTheFront("shape:sphere,density=24"));
        user.press("U");
        user.settle();
        const QPoint foot = user.placeOf({0, 0, 0});
        user.drag(user.viewport(), foot - QPoint(0, 130), foot + QPoint(78, 0));
        QVERIFY(isNear(valueOf(user, "direction"), {0.6, 0, 0.8}, 0.02));

        const glm::dvec3 onBall = glm::normalize(glm::dvec3(-1, 1, 2));
        user.click("directional-direction-button");
        user.click(user.viewport(), user.placeOf(onBall));
        User::waitFor([&] { return !user.viewport().options().picksUp; }, "the normal");
        QVERIFY(degreesBetween(valueOf(user, "direction"), onBall) < 1);
        QVERIFY(user.document().undoStack().count() == 0 && user.document().selectedNodes().empty());
    }

    void aFlatStrokeKeepsItsFirstNormalAndTheMirrorReflectsIt() {
        User user(seenFromTheFront("shape:sphere,density=40"));
        user.click("flatten");
        user.click("mirrorX");
        const glm::dvec3 start = glm::normalize(glm::dvec3(1, 0, 2));
        QVERIFY(user.isOneVisibleStep([&] {
            user.drag(user.viewport(), user.placeOf(start), user.placeOf(glm::normalize(glm::dvec3(1, 1, 1.5))));
        }));
        QVERIFY(worstAim(user, [&](const glm::dvec3& position) {
                    return glm::dvec3(std::copysign(start.x, position.x), 0, start.z);
                }) < 2);
    }

    void transferTakesAHiddenMeshOrTheModelBeforeSimplify() {
        const Scratch scratch;
        Project pair = open({"shape:sphere,density=30"}).project;
        pair.scene.add("Wall", openScene("shape:quad").meshes[0].mesh(), translation({0, 0, -3}));
        LoadRequest request{write(pair, scratch.path("pair.glb"))};
        request.steps = {stepOf("simplify", "60")};
        const Loaded loaded = open(request);
        save(loaded.project, scratch.path("pair.facetry"), loaded.source);

        User user({scratch.path("pair.facetry")});
        user.document().setVisibility("Hide", {true, false});
        user.click("transfer");
        for (const char* source : {"Before Simplify", "Wall"}) {
            user.choose("transfer-from", dynamic_cast<QComboBox&>(user.reach("transfer-from")).findText(source));
            user.settle();
            QVERIFY(user.isOneVisibleStep([&] { user.click("applyTool"); }));
            QVERIFY(worstAim(user, [&](const glm::dvec3& position) {
                        return source == QString("Wall") ? glm::dvec3(0, 0, 1) : position;
                    }) < 0.5);
        }
    }

    void normalsShowAsLinesNearTheBrush() {
        User user(seenFromTheFront("shape:sphere,density=12"));
        user.press("S");
        user.click("brushNormals");
        const QPoint place = user.placeOf(glm::normalize(glm::dvec3(1, 1, 2)));
        const auto linePixels = [&] {
            const QImage seen = user.viewport().grab().toImage();
            QList<QPoint> found;
            for (int y = 0; y < seen.height(); ++y) {
                for (int x = 0; x < seen.width(); ++x) {
                    if (qGreen(seen.pixel(x, y)) > 220 && qRed(seen.pixel(x, y)) < 130 &&
                        qBlue(seen.pixel(x, y)) > 220) {
                        found << QPoint(x, y);
                    }
                }
            }
            return found;
        };
        user.waitForBrush(place);
        User::waitFor([&] { return linePixels().size() > 20; }, "the lines");
        QVERIFY(std::ranges::all_of(linePixels(),
                                    [&](const QPoint& pixel) { return QLineF(pixel, place).length() < 110; }));
    }

    void theSamplesTreesAreAimedUnlessSimplifyMayTakeThem() {
        const auto aimedMeshes = [](const LoadRequest& request) {
            User user(request);
            const std::vector<SceneMesh>& meshes = user.document().scene().meshes;
            return meshes.empty() ? -1 : std::ranges::count_if(meshes, [](const SceneMesh& entry) {
                return !entry.paint.aims().empty();
            });
        };
        QCOMPARE(aimedMeshes({}), 3);
        QCOMPARE(aimedMeshes({.steps = {stepOf("simplify", "20")}}), 0);
    }

    void backFacesAreOfferedShownAndExported() {
        User user({"shape:quad", {}, {{"camera.position", "0,0,-5"}, {"camera.target", "0,0,0"}, {"mode", "normals"}}});
        user.press("U");
        auto& offer = user.find<QAbstractButton>("backFaces");
        QVERIFY(offer.isHidden());
        user.click("applyTool");
        User::waitFor([&] { return !offer.isHidden(); }, "the offer");
        QVERIFY(qGreen(user.colorAt({0.5, -0.5, 0})) == 0);
        user.click("backFaces");
        User::waitFor([&] { return qGreen(user.colorAt({0.5, -0.5, 0})) == 255; }, "the result");

        const Scratch scratch;
        user.exportTo(scratch.path("leaf.glb"));
        const Scene scene = openScene(scratch.path("leaf.glb"));
        QVERIFY(trianglesOf(scene) == 4 && !scene.materials[0].doubleSided);
    }
};

FACETRY_SUITE("aim_window", AimWindowTest)

} // namespace facetry::test

#include "aim_window_test.moc"
