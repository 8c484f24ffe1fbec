#include "editor/tools/whole_mesh.h"
#include "scene/lowpoly/simplify_meshes.h"
#include "support/corner_normals.h"
#include "support/rigged_sample.h"
#include "support/suite.h"

namespace facetry::test {

class PaintTest : public QObject {
    Q_OBJECT

    /// Whether each corner of the export has the normal that `expected(position, face normal)` gives.
    static bool exportsAs(const Project& project, const std::function<glm::vec3(glm::vec3, glm::vec3)>& expected) {
        const Scratch scratch;
        const Mesh mesh = openScene(write(project, scratch.path("a.glb"))).meshes[0].mesh();
        for (Index corner = 0; corner < mesh.triangles.size(); ++corner) {
            const Index vertex = mesh.triangles[corner];
            if (!isNear(
                    mesh.normals()[vertex],
                    glm::normalize(expected(mesh.positions[vertex], glm::normalize(mesh.areaVector(corner / 3)))))) {
                return false;
            }
        }
        return true;
    }

private slots:
    void paintWeightsFollowTheFormulas() {
        const Project project = painted("shape:cube", {"soften,amount=0.5", "harden,amount=0.25", "erase,amount=0.5"});
        QVERIFY(project.look.paint &&
                project.scene.meshes[0].paint.weights().byPoint()[0] == (PaintWeights{0.1875F, 0.125F}));
        QVERIFY(exportsAs(project, [](glm::vec3 position, glm::vec3 face) {
            return 0.1875F * glm::normalize(position) + 0.8125F * face;
        }));
    }

    void eachPassOfBlurIsAnotherBlur() {
        const QString spot = "harden,at=0:1:0,radius=0.5";
        const auto paintOf = [](const QStringList& specs) {
            return painted("shape:sphere", specs).scene.meshes[0].paint;
        };
        QVERIFY(paintOf({spot, "blur,passes=3"}) == paintOf({spot, "blur", "blur", "blur"}));
        QVERIFY(paintOf({spot, "blur"}) != paintOf({spot}));
        QVERIFY(errorOf([] { parsePaintSpec("harden,passes=3"); }).contains("passes"));
    }

    void sharpEdgesSurviveSoftening() {
        const std::array mesh{0U};
        Project project = painted("shape:cube", {"soften"});
        markSplitEdges(project, mesh);
        QCOMPARE(project.scene.meshes[0].paint.sharpEdges().size(), 12U);
        QVERIFY(exportsAs(project, [](glm::vec3 /*position*/, glm::vec3 face) { return face; }));
        clearSharpEdges(project, mesh);
        markEdgesByAngle(project, mesh, 91);
        QVERIFY(exportsAs(project, [](glm::vec3 position, glm::vec3 /*face*/) { return position; }));
        markEdgesByAngle(project, mesh, 89);
        QCOMPARE(project.scene.meshes[0].paint.sharpEdges().size(), 12U);
    }

    void aSeamThatRoundingOpenedLeavesNoCrease() {
        const Scratch scratch;
        const QString roof = scratch.write(
            "roof.obj", "v -1 0 0\nv 0 1 0\nv 0 1 -1\nv 1e-16 1 0\nv 1 0 0\nv 1e-16 1 -1\nf 1 2 3\nf 4 5 6\n");
        const Project project = painted(roof, {"soften"});
        QCOMPARE(project.scene.meshes[0].geometry->points().count(), 4U);
        QVERIFY(exportsAs(
            project, [](glm::vec3 position, glm::vec3 face) { return position.y == 1 ? glm::vec3(0, 1, 0) : face; }));
    }

    void anUnpaintedMeshHoldsNoPaint() {
        for (const QStringList& specs : {QStringList(), QStringList{"harden", "erase"}}) {
            const Paint paint = painted("shape:sphere,density=40", specs).scene.meshes[0].paint;
            QVERIFY(paint.empty() && paint.bytesApartFrom({}) == 0);
        }
    }

    void filtersChooseNodesMaterialsAndPlaces() {
        const Scratch scratch;
        const QString rig = scratch.write("rig.gltf", riggedSample());
        const auto paintedCorners = [&](const QString& spec) {
            QList<qsizetype> counts;
            for (const SceneMesh& entry : painted(rig, {spec}).scene.meshes) {
                counts << std::ranges::count(entry.cornerWeights(), 0.0F);
            }
            return counts;
        };
        QCOMPARE(paintedCorners("soften,node=H?p*"), (QList<qsizetype>{0, 6}));
        QCOMPARE(paintedCorners("soften,material=Cloth"), (QList<qsizetype>{6, 0}));
        QCOMPARE(paintedCorners("soften,at=0.5:-0.5:0,radius=0.1"), (QList<qsizetype>{0, 1}));
        for (const char* wrong : {"soften,node=Nose", "soften,material=Tin", "soften,at=9:9:9,radius=1", "smudge",
                                  "harden,amount=2", "harden,at=0:0:0", "harden,size=1"}) {
            QVERIFY_THROWS_EXCEPTION(UsageError, painted(rig, {wrong}));
        }
    }

    void paintFromADocumentLandsOnAnotherFormatOfTheModel() {
        const Scratch scratch;
        const Project sphere = open({"shape:sphere,density=6"}).project;
        const Project work = painted(write(sphere, scratch.path("ball.glb")), {"harden,at=0:1:0,radius=1"});
        save(work, scratch.path("work.facetry"));
        LoadRequest request{write(sphere, scratch.path("other.obj"))};
        request.paintFrom = scratch.path("work.facetry");
        const Loaded loaded = open(request);
        QVERIFY(loaded.project.look.paint && loaded.warnings.isEmpty());
        const SceneMesh& entry = loaded.project.scene.meshes[0];
        for (Index point = 0; point < entry.geometry->points().count(); ++point) {
            QCOMPARE(entry.paint.weights().byPoint()[point].hard,
                     glm::distance(entry.geometry->pointPosition(point), {0, 1, 0}) <= 1 ? 1 : 0);
        }
        request.paintFrom = request.input;
        QVERIFY_THROWS_EXCEPTION(UsageError, open(request));
    }

    void simplifyingCarriesPaint() {
        Project project = painted("shape:sphere,density=20", {"harden,at=0:1:0,radius=1"});
        Progress progress;
        simplifyMeshes(project.scene, meshesUnder(project.scene), {400}, progress);
        const SceneMesh& entry = project.scene.meshes[0];
        for (Index corner = 0; corner < entry.mesh().triangles.size(); ++corner) {
            const float away = glm::distance(entry.mesh().positions[entry.mesh().triangles[corner]], {0, 1, 0});
            QVERIFY(std::abs(away - 1) < 0.2F ||
                    entry.paint.weights().at(*entry.geometry, corner).hard == (away < 1 ? 1.0F : 0.0F));
        }
    }
};

FACETRY_SUITE("paint", PaintTest)

} // namespace facetry::test

#include "paint_test.moc"
