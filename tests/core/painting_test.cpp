#include "editor/stroke.h"
#include "geometry/transform.h"
#include "support/property.h"
#include "support/suite.h"

namespace facetry::test {

class PaintingTest : public QObject {
    Q_OBJECT

    /// Looks down -Z with no perspective. One unit of the world is 100 of the screen, with its origin at (200, 200).
    static Screen frontView() {
        return {{{0, 0, 20}, {0, 0, 0}, {0, 1, 0}, glm::degrees(2 * std::atan(0.1)), true}, {0, 0, 400, 400}};
    }

    static void show(Document& document, const char* shape, const glm::dmat4& transform = glm::dmat4(1)) {
        Project project = open({shape}).project;
        project.scene.nodes[0].transform = transform;
        document.reset(project, {}, 1);
    }

    static void paint(Document& document, const BrushSettings& settings, const QList<QPointF>& path,
                      float pressure = 1) {
        Stroke stroke(document, frontView(), settings);
        for (const QPointF& place : path) {
            stroke.moveTo(place, pressure);
        }
        stroke.finish();
    }

    /// Checks each weight of the first mesh against a formula of its point's place in the world.
    static bool weightsAre(const Document& document, const std::function<double(const glm::dvec3&)>& expected) {
        const SceneMesh& entry = document.scene().meshes[0];
        for (Index point = 0; point < entry.geometry->points().count(); ++point) {
            const glm::dvec3 place =
                transformPoint(document.scene().nodes[0].transform.matrix(), entry.geometry->pointPosition(point));
            if (const double wanted = expected(place);
                !std::isnan(wanted) && std::abs(entry.weights[point] - wanted) > 1e-4) {
                qWarning() << "at" << place.x << place.y << place.z << "is" << entry.weights[point] << "not" << wanted;
                return false;
            }
        }
        return true;
    }

    static constexpr const char* Sheet = "shape:terrain,size=41,height=0";
    static glm::dmat4 facingCamera(const glm::dvec3& scale = glm::dvec3(1)) {
        return Pose{{0, 0, 0}, {90, 0, 0}, scale}.matrix();
    }
    static double fade(double away, double radius) { return glm::smoothstep(radius / 2, radius, away); }

private slots:
    void aDabFollowsItsFalloffOnScaledAndMirroredNodes() {
        for (const glm::dvec3& scale : {glm::dvec3(1), glm::dvec3(-2, 1, 0.5)}) {
            Document document;
            show(document, Sheet, facingCamera(scale));
            BrushSettings brush;
            brush.strength = 0.8F;
            paint(document, brush, {{230, 200}}, 0.5F);
            QVERIFY(weightsAre(document, [](const glm::dvec3& p) {
                return 1 - 0.4 * (1 - fade(glm::distance(p, {0.3, 0, 0}), 0.4));
            }));
        }
    }

    void aFastStrokeLeavesNoGapsAndEqualsASlowOne() {
        for (const BrushTool tool : {BrushTool::Soften, BrushTool::Blur}) {
            Document fast;
            Document slow;
            QList<QPointF> many;
            for (int step = 0; step <= 47; ++step) {
                many << QPointF(110 + 180 * step / 47.0, 200);
            }
            for (Document* document : {&fast, &slow}) {
                show(*document, Sheet, facingCamera());
                paint(*document, {BrushTool::Set, 30, 1, 0}, {{200, 190}});
                paint(*document, {tool}, document == &fast ? QList<QPointF>{many.front(), many.back()} : many);
            }
            const Weights& expected = slow.scene().meshes[0].weights;
            for (Index point = 0; point < 41 * 41; ++point) {
                QVERIFY(near(fast.scene().meshes[0].weights[point], expected[point]));
            }
            QVERIFY(tool == BrushTool::Blur ||
                    weightsAre(fast, [](const glm::dvec3& p) { return std::abs(p.y) < 0.16 ? 0 : NAN; }));
        }
    }

    void backAndHiddenSurfacesAreReachedOnlyWhenAsked() {
        Document document;
        show(document, "shape:sphere,density=12", Pose{{0, 0, 0}, {0, 0, 0}, {1, 1, 0.05}}.matrix());
        BrushSettings brush{BrushTool::Soften, 60, 1, 0};
        paint(document, brush, {{200, 200}});
        QVERIFY(weightsAre(document, [](const glm::dvec3& p) {
            return p.z > 0 && glm::distance(p, {0, 0, 0.05}) < 0.6 ? 0 : 1;
        }));
        brush.reachHidden = true;
        paint(document, brush, {{200, 200}});
        QVERIFY(weightsAre(document, [](const glm::dvec3& p) { return glm::distance(p, {0, 0, 0.05}) < 0.6 ? 0 : 1; }));

        // A screen in front covers the right half of the sheet.
        show(document, Sheet, facingCamera());
        Project project = document.project();
        project.scene.append(openScene("shape:quad"), {});
        project.scene.nodes[1].transform = translation({1.01, 0, 0.05});
        document.reset(project, {}, 1);
        paint(document, {BrushTool::Soften, 42, 1, 0}, {{190, 200}});
        QVERIFY(weightsAre(document, [](const glm::dvec3& p) {
            return p.x < 0.01 && glm::distance(p, {-0.1, 0, 0}) < 0.42 ? 0 : 1;
        }));
    }

    void aDenseLayerJustUnderAnotherStaysUntouched() {
        // The two sides are a pixel or two apart, with several points to a pixel.
        Document document;
        show(document, "shape:sphere,density=80", Pose{{0, 0, 0}, {0, 0, 0}, {0.2, 0.2, 0.01}}.matrix());
        paint(document, {BrushTool::Soften, 10, 1, 0}, {{200, 200}});
        QVERIFY(weightsAre(document, [](const glm::dvec3& p) {
            return p.z > 0 && glm::distance(p, {0, 0, 0.01}) < 0.1 ? 0 : 1;
        }));
    }

    void aFaceLargerThanTheBrushIsPaintedAtItsCornersAcrossSeams() {
        Document document;
        show(document, "shape:cube");
        paint(document, {BrushTool::Soften, 5}, {{200, 200}});
        QVERIFY(weightsAre(document, [](const glm::dvec3& p) { return p.z > 0 ? 0 : 1; }));
        // Three vertices lie on each of the four corners.
        QCOMPARE(std::ranges::count(document.scene().meshes[0].vertexWeights(), 0.0F), 12);
    }

    void mirrorsPaintTheOtherSides() {
        Document document;
        show(document, Sheet, translation({0.5, 0, 0}) * facingCamera());
        BrushSettings brush{BrushTool::Soften, 22, 1, 0};
        brush.mirror = {true, false, true};
        paint(document, brush, {{300, 150}});
        QVERIFY(weightsAre(document, [](const glm::dvec3& p) {
            return std::hypot(std::abs(p.x - 0.5) - 0.5, std::abs(p.y) - 0.5) < 0.22 ? 0 : 1;
        }));
    }

    void aMirrorReachesTheModelsOtherMesh() {
        Project project = open({"shape:cube"}).project;
        project.scene.append(openScene("shape:cube"), {});
        project.scene.nodes[0].transform = translation({-1.5, 0, 0});
        project.scene.nodes[1].transform = translation({1.5, 0, 0});
        Scene model;
        model.append(project.scene, "both arms");
        Document document;
        document.reset({model, {}}, {}, 1);
        BrushSettings brush;
        brush.mirror.x = true;
        paint(document, brush, {{350, 200}});
        QVERIFY(weightsAre(document, [](const glm::dvec3& p) { return p.z > 0 ? 0 : 1; }));
    }

    void anInstancePaintsTheSharedMesh() {
        Document document;
        Project project = open({"shape:cube"}).project;
        project.scene.nodes[0].transform = translation({50, 0, 0});
        project.scene.nodes.push_back({"turned", NoIndex, 0, Pose{{0, 0, 0}, {0, 180, 0}}.matrix()});
        document.reset(project, {}, 1);
        paint(document, {}, {{200, 200}});
        QVERIFY(weightsAre(document, [](const glm::dvec3& p) { return p.z < 0 ? 0 : 1; }));
    }

    void fillsTakeAPolygonOrAPiece() {
        Document document;
        show(document, "shape:cube");
        paint(document, {BrushTool::FillPolygon, 400, 0.1F, 1, 0.25F}, {{290, 290}});
        QVERIFY(weightsAre(document, [](const glm::dvec3& p) { return p.z > 0 ? 0.25 : 1; }));
        paint(document, {BrushTool::FillPiece, 3, 1, 1, 0.75F}, {{200, 200}});
        QVERIFY(weightsAre(document, [](const glm::dvec3&) { return 0.75; }));
    }

    void aStrokeIsOneSmallStepThatShowsItself() {
        Document document;
        Project project = open({"shape:sphere,density=60", {}, {{"mode", "neon"}}}).project;
        project.scene.materials[0].mode = Mode::Unlit;
        document.reset(project, {}, 1);
        paint(document, {BrushTool::Soften, 10}, {{180, 200}, {220, 200}});
        QCOMPARE(document.look().modeOf(document.scene().materials[0]), Mode::Blended);
        QCOMPARE(document.undoStack().count(), 1);
        const auto changed = static_cast<size_t>(
            std::ranges::count_if(document.scene().meshes[0].weights.values(), [](float w) { return w != 1; }));
        QVERIFY(changed > 10);
        QCOMPARE(document.undoBytes(), changed * 8 + sizeof(Look) + sizeof(Material));
        document.undoStack().undo();
        QVERIFY(document.project() == project);
    }

    void anUnfinishedStrokeLeavesNoTrace() {
        Document document;
        show(document, "shape:sphere");
        const Project before = document.project();
        {
            Stroke stroke(document, frontView(), {});
            stroke.moveTo({200, 200});
            QVERIFY(document.project() != before);
        }
        QVERIFY(document.project() == before && !document.modified());
    }

    void undoMemoryIsCapped() {
        constexpr size_t Cap = 20'000;
        Document document(Cap);
        show(document, Sheet, facingCamera());
        for (int stroke = 0; stroke < 30; ++stroke) {
            paint(document, {stroke % 2 == 0 ? BrushTool::Soften : BrushTool::Harden, 60}, {{200, 200}});
            QVERIFY(document.undoBytes() <= Cap);
        }
        document.undoStack().undo();
        QCOMPARE(document.scene().meshes[0].weights[41 * 20 + 20], 0.0F);
        while (document.undoStack().canUndo()) {
            document.undoStack().undo();
        }
        // The start is out of reach, so it must not count as saved.
        QVERIFY(document.modified());
    }

    void anyRunOfEditsUndoesToTheStartAndRedoesToTheEnd() {
        QVERIFY(holds([] {
            Document document;
            const Project start = anyProject();
            document.reset(start, {}, 1);
            for (int edits = anyInt(1, 12); edits > 0 && !document.scene().nodes.empty(); --edits) {
                anyEdit(document);
            }
            const int steps = document.undoStack().index();
            const Project end = document.project();
            document.undoStack().setIndex(0);
            REQUIRE(document.project() == start && !document.modified());
            document.undoStack().setIndex(steps);
            REQUIRE(document.project() == end);
        }));
    }

private:
    static void anyEdit(Document& document) {
        Project project = document.project();
        Scene& scene = project.scene;
        const auto node = static_cast<Index>(anyInt(0, static_cast<int>(scene.nodes.size()) - 1));
        Progress progress;
        switch (anyInt(0, 10)) {
        case 0:
            return document.editLook(
                "look", [](Look& look) { look.blend = anyFloat(0, 1); }, &document);
        case 1: return document.editNode(node, "move", [](Node& edited) { edited.transform = anyTransform(); });
        case 2:
            if (!scene.materials.empty()) {
                document.editMaterial(anyInt(0, 1) % countOf(scene.materials), "material",
                                      [](Material& material) { material.maps[0] = {}; });
            }
            return;
        case 3: return document.setVisibility("isolate", scene.subtree(node));
        case 4: return document.undoStack().undo();
        case 5: facetMeshes(scene, meshesUnder(scene, node), Faces::Triangles, progress); break;
        case 6: simplifyMeshes(scene, meshesUnder(scene, node), 3, progress); break;
        case 7: scene.removeNodes(scene.subtree(node)); break;
        case 8:
            project = withWeights(project, meshesUnder(scene, node), [](float weight) { return 1 - weight; });
            break;
        default:
            BrushSettings brush{static_cast<BrushTool>(anyInt(0, 5)), anyFloat(20, 200)};
            brush.mirror.x = anyInt(0, 1) == 1;
            return paint(document, brush, {QPointF{anyFloat(0, 400), 0}, QPointF{anyFloat(0, 400), 400}});
        }
        document.replace("replace", project);
    }
};

FACETRY_SUITE("painting", PaintingTest)

} // namespace facetry::test

#include "painting_test.moc"
