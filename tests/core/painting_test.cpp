#include "editor/tools/edge_path.h"
#include "editor/tools/stroke.h"
#include "editor/tools/whole_mesh.h"
#include "geometry/math/transform.h"
#include "scene/lowpoly/simplify_meshes.h"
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

    static BrushSettings roundBrush(const Tool* tool, double radius, float falloff = 0.5F) {
        return {tool, PaintTarget::Brush, radius, 1, falloff};
    }

    static std::vector<Reach> reachAt(const Document& document, PaintTarget target, const QPointF& place) {
        const BrushSettings settings{toolNamed("harden"), target};
        Brush brush(document.scene(), frontView(), settings, document.selectedNodes());
        return reachOf(document.scene(), picksOf(brush.footprintAt(place).value(), target), settings,
                       document.selectedNodes());
    }

    /// Whether the corners of the first mesh are soft just where their triangle faces that way, and unpainted
    /// elsewhere.
    static bool onlySideIsSoft(const Document& document, const glm::dvec3& side) {
        const SceneMesh& entry = document.scene().meshes[0];
        for (Index corner = 0; corner < entry.mesh().triangles.size(); ++corner) {
            const bool facing = glm::dot(entry.mesh().areaVector(corner / 3), side) > 0;
            if (entry.paint.weights().at(*entry.geometry, corner) != PaintWeights{facing ? 1.0F : 0.0F, 0}) {
                return false;
            }
        }
        return true;
    }

    /// Checks each weight of the first mesh against a formula of its point's place in the world.
    static bool weightsAre(const Document& document, const std::function<double(const glm::dvec3&)>& expected) {
        const SceneMesh& entry = document.scene().meshes[0];
        for (Index point = 0; point < entry.geometry->points().count(); ++point) {
            const glm::dvec3 place =
                transformPoint(document.scene().nodes[0].transform.matrix(), entry.geometry->pointPosition(point));
            const float weight = entry.paint.weights().meanAt(*entry.geometry, point).weight();
            if (const double wanted = expected(place); !std::isnan(wanted) && std::abs(weight - wanted) > 1e-4) {
                qWarning() << "at" << place.x << place.y << place.z << "is" << weight << "not" << wanted;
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
            BrushSettings brush{toolNamed("soften")};
            brush.strength = 0.8F;
            paint(document, brush, {{230, 200}}, 0.5F);
            QVERIFY(weightsAre(document, [](const glm::dvec3& p) {
                return 1 - 0.4 * (1 - fade(glm::distance(p, {0.3, 0, 0}), 0.4));
            }));
        }
    }

    void aFastStrokeLeavesNoGapsAndEqualsASlowOne() {
        for (const Tool* tool : {toolNamed("soften"), toolNamed("blur")}) {
            Document fast;
            Document slow;
            QList<QPointF> many;
            for (int step = 0; step <= 47; ++step) {
                many << QPointF(110 + 180 * step / 47.0, 200);
            }
            for (Document* document : {&fast, &slow}) {
                show(*document, Sheet, facingCamera());
                paint(*document, roundBrush(toolNamed("soften"), 30, 0), {{200, 190}});
                paint(*document, {tool}, document == &fast ? QList<QPointF>{many.front(), many.back()} : many);
            }
            const std::vector<float> expected = slow.scene().meshes[0].cornerWeights();
            QVERIFY(std::ranges::equal(fast.scene().meshes[0].cornerWeights(), expected,
                                       [](float a, float b) { return isNear(a, b); }));
            QVERIFY(tool == toolNamed("blur") ||
                    weightsAre(fast, [](const glm::dvec3& p) { return std::abs(p.y) < 0.16 ? 0 : NAN; }));
        }
    }

    void backAndHiddenSurfacesAreReachedOnlyWhenAsked() {
        Document document;
        show(document, "shape:sphere,density=12", Pose{{0, 0, 0}, {0, 0, 0}, {1, 1, 0.05}}.matrix());
        BrushSettings brush = roundBrush(toolNamed("soften"), 60, 0);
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
        paint(document, roundBrush(toolNamed("soften"), 42, 0), {{190, 200}});
        QVERIFY(weightsAre(document, [](const glm::dvec3& p) {
            return p.x < 0.01 && glm::distance(p, {-0.1, 0, 0}) < 0.42 ? 0 : 1;
        }));
    }

    void aDenseLayerJustUnderAnotherStaysUntouched() {
        // The two sides are a pixel or two apart, with several points to a pixel.
        Document document;
        show(document, "shape:sphere,density=80", Pose{{0, 0, 0}, {0, 0, 0}, {0.2, 0.2, 0.01}}.matrix());
        paint(document, roundBrush(toolNamed("soften"), 10, 0), {{200, 200}});
        QVERIFY(weightsAre(document, [](const glm::dvec3& p) {
            return p.z > 0 && glm::distance(p, {0, 0, 0.01}) < 0.1 ? 0 : 1;
        }));
    }

    void aFaceLargerThanTheBrushIsPaintedAloneAndWhole() {
        Document document;
        show(document, "shape:cube");
        paint(document, roundBrush(toolNamed("soften"), 5), {{200, 200}});
        QVERIFY(onlySideIsSoft(document, {0, 0, 1}));
    }

    void aSelectionConfinesTheBrush() {
        Project project = open({Sheet}).project;
        project.scene.append(openScene(Sheet), {});
        project.scene.nodes[0].transform = translation({-1, 0, 0}) * facingCamera();
        project.scene.nodes[1].transform = translation({1, 0, 0}) * facingCamera();
        Document document;
        document.reset(project, {}, 1);
        document.toggleSelected(0);
        paint(document, {}, {{190, 200}, {260, 200}});
        QVERIFY(!document.scene().meshes[0].paint.fresh() && document.scene().meshes[1].paint.fresh());
        QVERIFY(reachAt(document, PaintTarget::Piece, {260, 200}).empty());
        document.toggleSelected(1);
        paint(document, {}, {{260, 200}});
        QVERIFY(!document.scene().meshes[1].paint.fresh());
    }

    void mirrorsPaintTheOtherSides() {
        Document document;
        show(document, Sheet, translation({0.5, 0, 0}) * facingCamera());
        BrushSettings brush = roundBrush(toolNamed("soften"), 22, 0);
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
        BrushSettings brush{toolNamed("soften")};
        brush.mirror.x = true;
        paint(document, brush, {{350, 200}});
        QVERIFY(onlySideIsSoft(document, {0, 0, 1}));
    }

    void anInstancePaintsTheSharedMesh() {
        Document document;
        Project project = open({"shape:cube"}).project;
        project.scene.nodes[0].transform = translation({50, 0, 0});
        project.scene.nodes.push_back({"turned", NoIndex, 0, Pose{{0, 0, 0}, {0, 180, 0}}.matrix()});
        document.reset(project, {}, 1);
        paint(document, {toolNamed("soften")}, {{200, 200}});
        QVERIFY(onlySideIsSoft(document, {0, 0, -1}));
    }

    void facesHaveACrispBorderAndTwoTrianglesOfAQuadGoTogether() {
        Document document;
        const Scratch scratch;
        Project project = open({write(open({"shape:cube"}).project, scratch.path("cube.glb"))}).project;
        QCOMPARE(polygonsOf(project.scene), 12U);
        document.reset(project, {}, 1);
        paint(document, {toolNamed("soften"), PaintTarget::Faces}, {{290, 250}});
        QVERIFY(onlySideIsSoft(document, {0, 0, 1}));
    }

    void fillsTakeAPieceAMaterialOrARegion() {
        Project project = open({"shape:cube"}).project;
        project.scene.add("twin", project.scene.meshes[0].mesh(), translation({5, 0, 0}));
        Document document;
        document.reset(project, {}, 1);
        const auto sizes = [&](PaintTarget target) {
            QList<size_t> result;
            for (const Reach& reach : reachAt(document, target, {200, 200})) {
                result << reach.triangles.size();
            }
            return result;
        };
        QCOMPARE(sizes(PaintTarget::Region), QList<size_t>{2});
        QCOMPARE(sizes(PaintTarget::Piece), QList<size_t>{12});
        QCOMPARE(sizes(PaintTarget::Material), (QList<size_t>{12, 12}));
    }

    void aDragTakesTheEdgesAlongItAndALoopRunsFromRimToRim() {
        // The lines of this grid are 50 apart on screen.
        Document document;
        show(document, "shape:terrain,size=5,height=0", facingCamera());
        const BrushSettings settings{toolNamed("harden"), PaintTarget::Edges};
        EdgePath path({document.scene(), frontView(), settings, {}}, frontView());
        path.moveTo({120, 203});
        path.moveTo({230, 203});
        const Geometry& geometry = *document.scene().meshes[0].geometry;
        const auto alongTheMiddle = [&](const Edge& edge) {
            return geometry.pointPosition(edge.low()).z == 0 && geometry.pointPosition(edge.high()).z == 0;
        };
        const Edges& dragged = path.reach().at(0).edges;
        QVERIFY(dragged.size() == 3 && std::ranges::all_of(dragged, alongTheMiddle));

        Brush brush(document.scene(), frontView(), settings);
        const Edges loop = loopsOf(picksOf(brush.footprintAt({120, 203}).value(), PaintTarget::Edges)).at(0).edges;
        QVERIFY(loop.size() == 4 && std::ranges::all_of(loop, alongTheMiddle));
    }

    void aStrokeIsOneSmallStepThatTurnsOnlyPaintOn() {
        Document document;
        const Project project = open({"shape:sphere,density=120", {}, {{"mode", "gouraud"}}}).project;
        document.reset(project, {}, 1);
        paint(document, roundBrush(toolNamed("erase"), 10), {{180, 200}});
        QVERIFY(document.project() == project && !document.modified());
        paint(document, roundBrush(toolNamed("soften"), 10), {{180, 200}, {220, 200}});
        Look expected = project.look;
        expected.paint = true;
        QVERIFY(document.look() == expected && document.undoStack().count() == 1);
        paint(document, roundBrush(toolNamed("harden"), 10), {{200, 200}});
        QVERIFY(document.undoBytes() < project.scene.meshes[0].mesh().vertexCount() * sizeof(PaintWeights) / 4);
        document.undoStack().setIndex(0);
        QVERIFY(document.scene() == project.scene && document.look() == expected);
    }

    void untouchedCornersExportBitForBitAndEraseRestoresAll() {
        const Scratch scratch;
        QVERIFY(holds([&] {
            const char* const shape =
                std::array{"shape:sphere,density=5", "shape:cube", "shape:terrain,size=7"}[anyInt(0, 2)];
            Project start = open({write(open({shape}).project, scratch.path("source.glb"))}).project;
            start.scene.nodes[0].transform = Pose{{0, 0, 0}, anyVector(180)}.matrix();
            Document document;
            document.reset(start, {}, 1);
            for (int strokes = anyInt(1, 5); strokes > 0; --strokes) {
                anyStroke(document);
            }
            const auto exportedNormals = [&](const Project& project) {
                const Mesh mesh = openScene(write(project, scratch.path("painted.glb"))).meshes[0].mesh();
                return gather(mesh.normals(), mesh.triangles);
            };
            const SceneMesh& entry = document.scene().meshes[0];
            const auto source = gather(entry.mesh().normals(), entry.mesh().triangles);
            const auto painted = exportedNormals(document.project());
            for (Index corner = 0; corner < source.size(); ++corner) {
                REQUIRE(entry.paint.at(*entry.geometry, corner) != CornerPaint() ||
                        std::ranges::equal(std::as_bytes(std::span(&painted.at(corner), 1)),
                                           std::as_bytes(std::span(&source[corner], 1))));
            }
            BrushSettings eraser = roundBrush(toolNamed("erase"), 400, 0);
            eraser.reachHidden = true;
            paint(document, eraser, {{0, 0}, {400, 400}, {400, 0}, {0, 400}, {200, 0}, {200, 400}});
            REQUIRE(entry.paint.empty() && exportedNormals(document.project()) == source);
        }));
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
        QVERIFY(document.scene() == before.scene && !document.modified());
    }

    void undoCountsWhatAHeldMeshKeepsAlive() {
        Document document;
        show(document, "shape:sphere,density=40");
        const GeometryPtr held = document.scene().meshes[0].geometry;
        held->prepareForPainting();
        document.replace("clear", {});
        // The corners at each point, and the tree's order of the triangles.
        QVERIFY(document.undoBytes() > held->mesh().byteSize() + held->mesh().triangleCount() * 4 * sizeof(Index));
    }

    void undoMemoryIsCapped() {
        constexpr size_t Cap = 40'000;
        Document document(Cap);
        show(document, Sheet, facingCamera());
        for (int stroke = 0; stroke < 30; ++stroke) {
            paint(document, roundBrush(stroke % 2 == 0 ? toolNamed("soften") : toolNamed("harden"), 60), {{200, 200}});
            QVERIFY(document.undoBytes() <= Cap);
        }
        document.undoStack().undo();
        QCOMPARE(document.scene().meshes[0].paint.weights().byPoint()[41 * 20 + 20].soft, 1.0F);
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
            // Switches of view are not undone.
            const Project undone{start.scene, withTunedValues(end.look, start.look), start.source};
            REQUIRE(document.project() == undone && !document.modified());
            document.undoStack().setIndex(steps);
            REQUIRE(document.project() == end);
        }));
    }

private:
    static void anyStroke(Document& document) {
        BrushSettings brush{allTools()[anyInt(0, static_cast<int>(allTools().size()) - 1)],
                            static_cast<PaintTarget>(anyInt(0, 5)), anyFloat(20, 200), anyFloat(0.1F, 1)};
        brush.mirror.x = anyInt(0, 1) == 1;
        brush.values["from"] = ModelSource{.scene = std::make_shared<const Scene>(openScene("shape:cube"))};
        const QPointF start(anyFloat(100, 300), anyFloat(100, 300));
        if (brush.target <= PaintTarget::Faces) {
            paint(document, brush, {start, QPointF{anyFloat(0, 400), anyFloat(0, 400)}});
            return;
        }
        Brush aiming(document.scene(), frontView(), brush);
        if (const auto footprint = aiming.footprintAt(start)) {
            Project project = document.project();
            Progress progress;
            paintReach(project, document.shown(), reachOf(project.scene, picksOf(*footprint, brush.target), brush, {}),
                       brush, progress);
            document.replace("fill", project);
        }
    }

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
        case 5: facetTriangles(scene, meshesUnder(scene, {&node, 1})); break;
        case 6:
            if (!errorOf([&] { simplifyMeshes(scene, meshesUnder(scene, {&node, 1}), {3}, progress); }).isEmpty()) {
                // Nothing would be left, so there is no edit.
                return;
            }
            break;
        case 7: scene.removeNodes(scene.subtree(node)); break;
        case 8: invertPaint(project, meshesUnder(scene, {&node, 1})); break;
        default: return anyStroke(document);
        }
        document.replace("replace", project);
    }
};

FACETRY_SUITE("painting", PaintingTest)

} // namespace facetry::test

#include "painting_test.moc"
