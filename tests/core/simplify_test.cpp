#include "geometry/atlas/atlas.h"
#include "geometry/shapes/shapes.h"
#include "io/import/reload.h"
#include "scene/animation/playhead.h"
#include "scene/lowpoly/recount.h"
#include "scene/lowpoly/simplify_meshes.h"
#include "scene/model/measure.h"
#include "scene/model/mesh_edits.h"
#include "support/property.h"
#include "support/shape_errors.h"
#include "support/suite.h"

#include <numbers>

namespace facetry::test {

class SimplifyTest : public QObject {
    Q_OBJECT

    static Project simplified(const QString& input, const SimplifySettings& settings) {
        return open({.input = input, .steps = {{"simplify", settings.toJson()}}}).project;
    }

    static QStringList again(Project& project, const SimplifySettings& settings) {
        Progress progress;
        prepareOriginals(project.scene, {});
        return simplifyFromOriginals(project, {}, settings, progress);
    }

    /// Whether every edge is run through once in each direction.
    static bool isClosed(const Geometry& geometry) {
        std::map<std::pair<Index, Index>, int> runs;
        for (Index corner = 0; corner < geometry.mesh().triangles.size(); ++corner) {
            ++runs[{geometry.pointAtCorner(corner), geometry.pointAtCorner(corner - corner % 3 + (corner + 1) % 3)}];
        }
        return std::ranges::all_of(runs, [&](const auto& run) {
            return run.second == 1 && runs.contains({run.first.second, run.first.first});
        });
    }

    static constexpr auto Ball = "shape:sphere,density=20";

private slots:
    void meshesThatTouchOpenNoGap() {
        const Mesh ball = makeSphere(20);
        Project project;
        project.scene.materials.resize(1);
        for (const bool upper : {true, false}) {
            Mesh part{.positions = ball.positions};
            FaceList faces;
            for (Index polygon = 0; polygon < ball.polygonCount(); ++polygon) {
                if ((ball.centroid(ball.polygon(polygon)).y > 0.3F) == upper) {
                    faces.add(ball.polygon(polygon).corners);
                }
            }
            faces.moveInto(part);
            dropUnusedVertices(part);
            project.scene.add(upper ? "Lid" : "Bowl", part);
        }
        again(project, {200});
        const Mesh whole = flattened(project.scene);
        QVERIFY(project.scene.meshes.size() == 2 && whole.triangleCount() <= 200);
        QVERIFY(isClosed(Geometry(whole)));
    }

    void tooLowACountSaysWhatWent() {
        const Loaded loaded = open({.input = "shape:island", .steps = {stepOf("simplify", "20")}});
        QVERIFY(trianglesOf(loaded.project.scene) > 0 && trianglesOf(loaded.project.scene) <= 20);
        QVERIFY(loaded.warnings.filter("Too few triangles").join(' ').contains("Cherry tree"));
    }

    void aBallStaysClosedRoundAndMirrored() {
        const Scene scene = simplified(Ball, {120}).scene;
        const Mesh mesh = flattened(scene);
        QVERIFY(mesh.triangleCount() <= 120 && mesh.triangleCount() >= 116);
        QVERIFY(isClosed(*scene.meshes[0].geometry));
        for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
            QVERIFY(glm::dot(glm::normalize(mesh.areaVector(triangle)),
                             mesh.positionAt(triangle, glm::dvec3(1.0 / 3))) > 0.9);
        }
        // With its points on the ball, a mesh of n even triangles lies about 3.6 / n below it. A fit is twice as near.
        const Mesh ball = flattened(openScene(Ball));
        QVERIFY(shapeErrors(ball, mesh).distance / 1000 * ball.bounds().diagonal() < 1.8 / 120);
        QCOMPARE(sliverShare(mesh), 0.0);
        QCOMPARE(mirroredShare(mesh), 1.0);
        QVERIFY(flattened(simplified(Ball, {120}).scene) == mesh);
    }

    void theBudgetIsNeverExceeded() {
        QVERIFY(holds([] {
            Scene scene = anyProject().scene;
            const SimplifySettings settings{.triangles = static_cast<Index>(anyInt(1, 30)),
                                            .symmetry = static_cast<Symmetry>(anyInt(0, 4)),
                                            .faceColors = anyInt(0, 3) == 0,
                                            .draft = anyInt(0, 5) > 0};
            Progress progress;
            const bool hadFaces = trianglesOf(scene) > 0;
            const QString error = errorOf([&] { simplifyMeshes(scene, meshesUnder(scene), settings, progress); });
            REQUIRE(error.isEmpty() ? trianglesOf(scene) <= settings.triangles : error.contains("nothing is left"));
            REQUIRE(!hadFaces || count(scene.placements(Include::All)).triangles > 0);
            REQUIRE(
                std::ranges::all_of(scene.meshes, [](const SceneMesh& entry) { return isWellFormed(entry.mesh()); }));
        }));
    }

    void aRigMovesAsItDid_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<Index>("triangles");
        QTest::addColumn<double>("farthest");
        QTest::newRow("skin") << "simplify-skinned-arm.glb" << Index{640} << 0.06;
        QTest::newRow("morph") << "simplify-morphed-sail.glb" << Index{300} << 0.04;
    }
    void aRigMovesAsItDid() {
        QFETCH(const QString, file);
        QFETCH(const Index, triangles);
        QFETCH(const double, farthest);
        const QString path = dataPath("misread/other/" + file);
        const auto posed = [](const Scene& scene) { return flattened(posedAt(scene, {0, 1})); };
        const double found = shapeErrors(posed(openScene(path)), posed(simplified(path, {triangles}).scene)).farthest;
        qInfo("%.4f at most", found);
        QVERIFY(found <= farthest);
    }

    void detailMovesTrianglesToItsPlace() {
        // The sphere holds a quarter of the ball, so 4 times the density there is 4 / 7 of the triangles.
        const Mesh mesh = flattened(
            simplified("shape:sphere,density=40", {.triangles = 300, .detail = {detailText({0, 1, 0}, 1, 4)}}).scene);
        const double share = static_cast<double>(std::ranges::count_if(
                                 mesh.positions, [](const glm::vec3& at) { return at.y > 0.5F; })) /
                             mesh.vertexCount();
        qInfo("%.2f of the corners", share);
        QVERIFY(std::abs(share - 4.0 / 7) < 0.12);
    }

    void anotherCountStartsFromTheSourceAndKeepsPaint() {
        Project project = open({dataPath("misread/other/uv-islands.obj")}).project;
        again(project, {.triangles = 60, .faceted = true, .draft = true});
        SceneMesh& coarse = project.scene.meshes[0];
        const double middle = coarse.mesh().bounds().centre().y;
        for (Index point = 0; point < coarse.geometry->points().count(); ++point) {
            if (coarse.geometry->pointPosition(point).y > middle) {
                coarse.paint.setPoint(*coarse.geometry, point, {{1, 0}});
            }
        }
        again(project, {.triangles = 400, .faceted = true, .draft = true});
        QVERIFY(trianglesOf(project.scene) > 390 && project.source.steps.size() == 1);
        const auto paintAt = [&](double side) {
            const SceneMesh& entry = project.scene.meshes[0];
            const Index corner = 3 * entry.geometry->bvh().nearest(entry.mesh(), {0, middle + side * 1000, 0}).triangle;
            return entry.paint.weights().at(*entry.geometry, corner);
        };
        QVERIFY(paintAt(1).soft > 0.99F && paintAt(-1).hard > 0.99F);
        again(project, {.triangles = 400, .draft = true});
        QVERIFY(paintAt(1).soft > 0.99F && paintAt(-1).hard == 0);
    }

    void aReloadRepeatsTheDetail() {
        const QString path = dataPath("misread/other/uv-islands.obj");
        const Project project =
            simplified(path, {.triangles = 100, .detail = {detailText({0, 1, 0}, 1, 4)}, .draft = true});
        Progress progress;
        QVERIFY(flattened(reload(project, path, progress).project.scene) == flattened(project.scene));
        QVERIFY(flattened(simplified(path, {.triangles = 100, .draft = true}).scene) != flattened(project.scene));
    }

    void pointsAloneAreKeptAndExplained() {
        Project project = open({dataPath("misread/other/points.xyz")}).project;
        const GeometryPtr before = project.scene.meshes[0].geometry;
        QVERIFY(again(project, {10}).join(' ').contains("no faces"));
        QVERIFY(project.scene.meshes[0].geometry == before);
    }

    void noTwoTrianglesOfAnAtlasShareATexel() {
        const Geometry ball(makeSphere(12));
        std::vector<AtlasTriangle> triangles(ball.mesh().triangleCount());
        for (Index corner = 0; corner < ball.mesh().triangles.size(); ++corner) {
            triangles[corner / 3].points[corner % 3] = ball.pointAtCorner(corner);
            triangles[corner / 3].corners[static_cast<int>(corner % 3)] =
                ball.pointPosition(ball.pointAtCorner(corner));
        }
        const Atlas atlas = makeAtlas(triangles, 256).value_or(Atlas());
        QVERIFY(!atlas.cells.empty() && atlas.cells.size() <= 24);
        for (int texel = 0; texel < 64 * 64; ++texel) {
            const glm::vec2 uv = (glm::vec2(glm::ivec2(texel % 64, texel / 64)) + 0.37F) / 64.0F;
            const auto covers = [&](const std::array<glm::vec2, 3>& corners) {
                const auto side = [&](size_t at) {
                    return glm::determinant(glm::mat2(corners[(at + 1) % 3] - corners[at], uv - corners[at]));
                };
                return side(0) * side(1) > 0 && side(1) * side(2) > 0;
            };
            QVERIFY(std::ranges::count_if(atlas.uvs, covers) <= 1);
        }
    }
};

FACETRY_SUITE("simplify", SimplifyTest)

} // namespace facetry::test

#include "geometry/mesh/face_list.h"
#include "simplify_test.moc"
