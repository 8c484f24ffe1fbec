#include "io/formats/fbx/fbx_format.h"
#include "io/formats/fbx/records/binary_records.h"
#include "io/support/files.h"
#include "io/support/worker.h"
#include "scene/animation/pose.h"
#include "scene/model/measure.h"
#include "support/property.h"
#include "support/rigged_sample.h"
#include "support/suite.h"

namespace facetry::test {

class FbxTest : public QObject {
    Q_OBJECT

    static bool hasBounds(const Scene& scene, const QString& expected, double share) {
        const QStringList numbers = expected.split(' ');
        const auto vectorAt = [&](qsizetype at) {
            return glm::dvec3(numbers[at].toDouble(), numbers[at + 1].toDouble(), numbers[at + 2].toDouble());
        };
        const double tolerance = share * glm::distance(vectorAt(0), vectorAt(3));
        const Box bounds = boundsOf(scene);
        return glm::all(glm::lessThanEqual(
            glm::max(glm::abs(bounds.min - vectorAt(0)), glm::abs(bounds.max - vectorAt(3))), glm::dvec3(tolerance)));
    }

    static bool sameBounds(const Scene& one, const Scene& other, double share = 1e-4) {
        const Box a = boundsOf(one);
        const Box b = boundsOf(other);
        return isNear(a.min, b.min, share * a.diagonal()) && isNear(a.max, b.max, share * a.diagonal());
    }

    static Scene misread(const QString& name) { return openScene(dataPath("misread/fbx/" + name)); }

    /// One triangle on a model named A, in metres. `objects` and `connections` are added.
    static Scene sceneWith(const QByteArray& geometry, const QByteArray& objects = {},
                           const QByteArray& connections = {}) {
        const QByteArray text = R"(FBXHeaderExtension: { FBXVersion: 7100 }
            GlobalSettings: { Properties70: { P: "UnitScaleFactor", "double", "", "", 100 } }
            Objects: { Model: 1, "Model::A", "Mesh" { Properties70: { P: "loot", "int", "", "U", 3 } }
            Geometry: 2, "Geometry::", "Mesh" {)" +
                                geometry + " }\n" + objects + R"( } Connections: { C: "OO", 1, 0 C: "OO", 2, 1 )" +
                                connections + " }";
        Progress progress;
        return readFbx(text, "a.fbx", progress).scene;
    }

private slots:
    void filesFromRealToolsAgreeWithUfbx() {
        if (modelsPath().isEmpty()) {
            QSKIP("The third-party models are not available.");
        }
        for (const QStringList& row : readTable(modelsPath() + "/fbx/expected.tsv")) {
            Scene scene;
            const QString error = errorOf([&] { scene = openScene(modelsPath() + "/fbx/" + row[0]); });
            std::ranges::for_each(scene.nodes, [](Node& node) { node.visible = true; });
            bool holds = error.isEmpty() && trianglesOf(scene) == row[1].toULong() && hasBounds(scene, row[2], 0.002);
            if (!row.value(3).isEmpty()) {
                const auto clip = std::ranges::find(scene.clips, row[3], &Clip::name);
                holds = holds && clip != scene.clips.end() &&
                        hasBounds(pose(scene, *clip, row[4].toDouble()), row[5], 0.01);
            }
            if (!holds) {
                QTest::qFail(qPrintable(row[0] + ' ' + error), __FILE__, __LINE__);
            }
        }
    }

    void rigsFromRealToolsKeepTheirPosesWhenWritten() {
        if (modelsPath().isEmpty()) {
            QSKIP("The third-party models are not available.");
        }
        for (const QStringList& row : readTable(modelsPath() + "/fbx/expected.tsv")) {
            if (!row.value(3).isEmpty()) {
                const Scratch scratch;
                const Scene scene =
                    openScene(write(open({modelsPath() + "/fbx/" + row[0]}).project, scratch.path("a.fbx")));
                const auto clip = std::ranges::find(scene.clips, row[3], &Clip::name);
                QVERIFY2(clip != scene.clips.end() && hasBounds(pose(scene, *clip, row[4].toDouble()), row[5], 0.01),
                         qPrintable(row[0]));
            }
        }
    }

    void filesThatWereMisreadHold() {
        for (const QStringList& row : readTable(dataPath("misread/fbx/expected.tsv"))) {
            const Scratch scratch;
            const Scene scene = misread(row[0]);
            for (const Scene& shown : {scene, openScene(write({scene, {}}, scratch.path("again.fbx")))}) {
                QVERIFY2(trianglesOf(shown) == row[1].toULong() && (row[2].isEmpty() || hasBounds(shown, row[2], 1e-3)),
                         qPrintable(row[0]));
            }
        }
        QCOMPARE(misread("hidden-mesh.fbx").placements(Include::All).size(), 2U);
        QVERIFY(misread("map-over-grey.fbx").materials[0].color == glm::vec3(1));
        QCOMPARE(misread("transparency-factor.fbx").materials[0].opacity, 0.4F);
        // With v up, a quarter turn takes (1, 0) to (0, 1).
        const Sampling turned = misread("uv-rotation.fbx").materials[0].map(MapKind::Diffuse).sampling;
        QVERIFY(turned.wrapU == Wrap::Clamp && isNear(turned.matrix() * glm::vec3(1, 1, 1), {0, 0, 1}));
    }

    void assimpReadsWhatIsWritten() {
        const Scratch scratch;
        const Project island = open({SampleInput}).project;
        Progress progress;
        const Scene read = importWithAssimp(write(island, scratch.path("a.fbx")), "fbx", progress).scene;
        QVERIFY(trianglesOf(read) == trianglesOf(island.scene) && sameBounds(read, island.scene));
    }

    void smoothingGroupsAndSoftEdgesGiveNormals() {
        const QByteArray roof =
            "Vertices: -1,0,0, 0,1,0, 0,1,-1, 1,0,0 PolygonVertexIndex: 0,1,-3, 1,3,-3 Edges: 0,1,2,3,4 LayerElementSmoothing: 0 { MappingInformationType: ";
        for (const auto& [smoothing, soft] :
             {std::pair(R"("ByPolygon" Smoothing: 3,6 })", true), std::pair(R"("ByPolygon" Smoothing: 1,2 })", false),
              std::pair(R"("ByEdge" Smoothing: 0,1,0,0,0 })", true),
              std::pair(R"("ByEdge" Smoothing: 1,0,1,1,1 })", false)}) {
            const Mesh mesh = sceneWith(roof + smoothing).meshes[0].mesh();
            QVERIFY2(isNear(mesh.normals()[mesh.triangles[1]], glm::normalize(glm::vec3(soft ? 0 : -1, 1, 0))),
                     smoothing);
        }
    }

    void farCoordinatesAndUserPropertiesAreKept() {
        const Scratch scratch;
        const Scene scene =
            sceneWith("Vertices: 32500000.01,0,0, 32500001.51,0,0, 32500000.01,1,0 PolygonVertexIndex: 0,1,-3");
        for (const Scene& shown : {scene, openScene(write({scene, {}}, scratch.path("a.fbx")))}) {
            QVERIFY(isNear(boundsOf(shown).max.x, 32500001.51, 1e-6));
            QCOMPARE(shown.nodes[0].kept["extras"]["loot"].toInt(), 3);
        }
    }

    void steppedLinearAndCubicKeysAreFollowed() {
        // Keys at 0, 1, 2 and 3 seconds. The last stretch leaves with a slope of 4 and arrives flat.
        const Scene scene =
            sceneWith("Vertices: 0,0,0,1,0,0,0,1,0 PolygonVertexIndex: 0,1,-3",
                      R"(AnimationStack: 3, "AnimStack::Go", "" {} AnimationLayer: 4, "", "" {}
            AnimationCurveNode: 5, "", "" {} AnimationCurve: 6, "", "" { KeyTime: 0,46186158000,92372316000,138558474000 KeyValueFloat: 1,2,4,6
            KeyAttrFlags: 2,4,1032 KeyAttrDataFloat: 0,0,0,0, 0,0,0,0, 4,0,0,0 KeyAttrRefCount: 1,1,2 })",
                      R"(C: "OO", 4, 3 C: "OO", 5, 4 C: "OP", 5, 1, "Lcl Translation" C: "OP", 6, 5, "d|X")");
        for (const auto& [time, x] : {std::pair(0.99, 1.0), std::pair(1.0, 2.0), std::pair(1.25, 2.5),
                                      std::pair(2.5, 5.5), std::pair(9.0, 6.0)}) {
            QVERIFY(isNear(boundsOf(pose(scene, scene.clips.at(0), time)).min.x, x, 1e-4));
        }
    }

    void anyTransformSurvivesWriting() {
        const Scratch scratch;
        QVERIFY(holds([&] {
            Project project = open({"shape:terrain,size=3"}).project;
            const glm::dvec3 quarters(anyInt(0, 3), anyInt(0, 3), anyInt(0, 3));
            project.scene.nodes[0].transform = anyInt(0, 1) == 0
                                                   ? Pose{anyVector(), quarters * 90.0, {1, 2, 3}}.matrix()
                                                   : anyTransform() * anyTransform();
            REQUIRE(sameBounds(openScene(write(project, scratch.path("a.fbx"))), project.scene));
        }));
    }

    void aRigComesBackWithItsPoses() {
        const Scratch scratch;
        Project project = open({scratch.write("rig.gltf", riggedSample())}).project;
        project.scene.meshes[0].morphWeights = {0.5};
        const Scene read = openScene(write(project, scratch.path("rig.fbx")));
        QVERIFY(countJoints(read) == 2 && read.clips.size() == 2 && sameBounds(read, project.scene));
        for (const size_t clip : {0U, 1U}) {
            QCOMPARE(read.clips[clip].name, project.scene.clips[clip].name);
            QVERIFY(sameBounds(pose(read, read.clips[clip], 0.7), pose(project.scene, project.scene.clips[clip], 0.7)));
        }
    }

    void everyCutOfAFileIsRefusedOrWhole() {
        const Scratch scratch;
        const QString binary = write(open({"shape:sphere,density=4"}).project, scratch.path("ball.fbx"));
        for (const QString& path : {binary, dataPath("misread/fbx/geometric-transform.fbx")}) {
            const QByteArray whole = readFile(path);
            const size_t triangles = trianglesOf(openScene(path));
            for (qsizetype length = 0; length < whole.size(); ++length) {
                Progress progress;
                size_t read = triangles;
                errorOf([&] { read = trianglesOf(readFbx(whole.left(length), path, progress).scene); });
                QCOMPARE(read, triangles);
            }
        }
    }

    void aCompressedArrayMustBeWholeAndWithinTheLimit() {
        FbxRecord root;
        root.add("Vertices", fbxArrayOf(std::vector<double>(1000)));
        Progress progress;
        QByteArray bytes = binaryFbxOf(root, progress);
        QCOMPARE(readBinaryRecords(bytes).root["Vertices"].numbers<double>().size(), 1000U);
        const qsizetype count = bytes.indexOf("Verticesd") + 9;
        bytes[count] = static_cast<char>(bytes[count] + 1);
        QVERIFY(errorOf([&] { readBinaryRecords(bytes).root["Vertices"].numbers<double>(); }).contains("Vertices"));
        bytes[count + 3] = 0x70;
        QVERIFY(errorOf([&] { readBinaryRecords(bytes); }).contains("limit"));
    }
};

FACETRY_SUITE("fbx", FbxTest)

} // namespace facetry::test

#include "fbx_test.moc"
