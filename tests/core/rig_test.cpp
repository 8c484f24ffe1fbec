#include "io/support/files.h"
#include "scene/animation/pose.h"
#include "scene/lowpoly/simplify_meshes.h"
#include "scene/model/measure.h"
#include "support/rigged_sample.h"
#include "support/suite.h"

#include <QJsonDocument>

namespace facetry::test {

/// A rigged glTF file through edits and exports. tests/gltf compares whole files.
class RigTest : public QObject {
    Q_OBJECT

    enum SampleNode : Index { Tip, Cape, Hips, Shield, Stand };

    Project sample(const QByteArray& members = {}) const {
        m_scratch.write("shield.png", solidImage(0xff8080ff));
        m_scratch.write("cape.png", solidImage(0xffaa0000));
        return open({m_scratch.write("rig.gltf", riggedSample(members))}).project;
    }

    /// Read with no help from the product.
    QJsonValue exportedJson(const Project& project, const ExportOptions& options = {}) const {
        return QJsonDocument::fromJson(readFile(write(project, m_scratch.path("out.gltf"), options))).object();
    }

    static QStringList namesIn(const QJsonValue& list) {
        QStringList names;
        for (const auto& item : list.toArray()) {
            names << item.toObject().value("name").toString();
        }
        return names;
    }

    /// How far right the export reaches halfway through a clip. The cape's top corner is then at 1 + 2.
    double reachIn(const Project& project, size_t clip) const {
        const Scene scene = openScene(write(project, m_scratch.path("out.glb")));
        return boundsOf(pose(scene, scene.clips.at(clip), 1)).max.x;
    }

    Scratch m_scratch;

private slots:
    void hidingAJointKeepsItButNotWhatHangsFromIt() {
        Project project = sample();
        project.scene.nodes[Hips].visible = false;
        const QJsonValue json = exportedJson(project);
        QCOMPARE(namesIn(json["nodes"]), (QStringList{"Tip", "Cape", "Hips", "Stand"}));
        QCOMPARE(namesIn(json["animations"]), QStringList{"Slide"});
        QCOMPARE(reachIn(project, 0), 3);
        QVERIFY(exportLosses(project, {}).join(' ').contains("left out: Spin"));
    }

    void deletingFreesMaterialsAndImagesAndRenumbersTheRest() {
        Project project = sample();
        const std::weak_ptr<const Image> shield = project.scene.kept.images[0];
        project.scene.removeNodes(project.scene.subtree(Shield));
        QVERIFY(shield.expired());
        const QJsonValue json = exportedJson(project);
        QCOMPARE(namesIn(json["materials"]), QStringList{"Cloth"});
        QCOMPARE(json["materials"][0]["extensions"]["KHR_materials_sheen"]["sheenColorTexture"]["index"], 0);
        QCOMPARE(json["textures"], (QJsonArray{QJsonObject{{"source", 0}}}));
        QCOMPARE(json["scenes"][0]["nodes"], (QJsonArray{1, 2, 3}));
        QCOMPARE(openScene(m_scratch.path("out.gltf")).kept.images.at(0)->pixels().pixel(0, 0), 0xffaa0000);
        QCOMPARE(reachIn(project, 0), 3);

        // With the cape go its skin and its extension, and then nothing needs the joints.
        project = sample();
        project.scene.removeNodes(project.scene.subtree(Cape));
        QVERIFY(exportedJson(project)["skins"].isUndefined() && exportedJson(project)["extensionsUsed"].isUndefined());
        project.scene.removeNodes(project.scene.subtree(1));
        QCOMPARE(project.scene.nodes.size(), 1U);
    }

    void anImportBringsItsRig() {
        Project project = open({"shape:cube"}).project;
        project.scene.append(sample().scene, "first");
        const Index second =
            project.scene.append(sample(R"("asset": {"version": "2.0", "copyright": "The tailor"})").scene, "second");
        project.scene.nodes[second].transform = translation({10, 0, 0});
        QCOMPARE(reachIn(project, 1), 11);
        QCOMPARE(reachIn(project, 3), 13);
        const QJsonValue json = exportedJson(project);
        QCOMPARE(json["materials"][4]["extensions"]["KHR_materials_sheen"]["sheenColorTexture"]["index"], 3);
        QCOMPARE(json["textures"][3]["source"], 3);
        QCOMPARE(json["asset"]["copyright"], "The smith; The tailor");
    }

    void facetingAndSimplifyingKeepTheRig() {
        Progress progress;
        Project faceted = sample();
        facetTriangles(faceted.scene, meshesUnder(faceted.scene));
        QCOMPARE(reachIn(faceted, 1), 3);
        faceted.scene.nodes[Cape].morphWeights = {1};
        const Mesh morphed = faceted.scene.placements()[0].geometry->mesh();
        QVERIFY(isNear(morphed.normals()[morphed.triangles[3]], glm::normalize(glm::vec3(1, -1, 1))));

        Project simple = sample();
        simplifyMeshes(simple.scene, std::array{Index{0}}, {1}, progress);
        QCOMPARE(simple.scene.meshes[0].mesh().triangleCount(), 1U);
        const Scene read = openScene(write(simple, m_scratch.path("out.glb")));
        const Mesh& before = read.meshes[0].mesh();
        const Mesh after = pose(read, read.clips[1], 1).placements()[0].geometry->mesh();
        for (Index vertex = 0; vertex < before.vertexCount(); ++vertex) {
            QCOMPARE(after.positions[vertex].x, before.positions[vertex].x + (before.positions[vertex].y > 0 ? 2 : 0));
        }
        QCOMPARE(before.morphTargets, 1U);
    }

    void aChangedMaterialChangesOnlyThat() {
        Project project = sample();
        Material& gold = project.scene.materials[0];
        gold.color = {1, 0, 0};
        gold.map(MapKind::Normal) = {};
        const QJsonValue json = exportedJson(project);
        QCOMPARE(json["materials"][0], QJsonDocument::fromJson(R"({"name": "Gold",
            "pbrMetallicRoughness": {"roughnessFactor": 0.25, "baseColorFactor": [1, 0, 0, 1]}})")
                                           .object());
        QCOMPARE(json["images"].toArray().size(), 1);

        project.scene.materials[1].gloss = 30;
        project.scene.materials[1].specular = 0.5F;
        const QJsonValue surface = exportedJson(project)["materials"][1]["pbrMetallicRoughness"];
        QCOMPARE(surface, (QJsonObject{{"roughnessFactor", 0.5}})); // (2 / (30 + 2))^(1/4)
    }

    void vrmReferencesFollowADelete() {
        Project project =
            sample(R"("extensionsUsed": ["VRM", "ACME_props"], "extensions": {"ACME_props": {"node": 4}, "VRM": {
            "humanoid": {"humanBones": [{"bone": "head", "node": 4}]},
            "firstPerson": {"firstPersonBone": -1, "meshAnnotations": [{"mesh": 1}, {"mesh": 0, "firstPersonFlag": "Both"}]},
            "materialProperties": [{"name": "Gold", "textureProperties": {"_BumpMap": 0}}, {"name": "Cloth", "textureProperties": {"_MainTex": 1}}]}})");
        QCOMPARE(exportLosses(project, {}), QStringList());
        project.scene.removeNodes({false, false, false, true, true});
        QCOMPARE(exportedJson(project)["extensions"]["VRM"], QJsonDocument::fromJson(R"({
            "humanoid": {"humanBones": [{"bone": "head", "node": 3}]},
            "firstPerson": {"firstPersonBone": -1, "meshAnnotations": [{"mesh": 0, "firstPersonFlag": "Both"}]},
            "materialProperties": [{"name": "Cloth", "textureProperties": {"_MainTex": 0}}]})")
                                                                 .object());
        QVERIFY(exportLosses(project, {}).join(' ').contains("edits have moved: ACME_props"));
    }

    void whatAFormatLosesIsNamed() {
        const Project project = sample();
        QCOMPARE(exportLosses(project, {}), QStringList());
        const QString losses = exportLosses(project, {formatNamed("obj")}).join(' ');
        for (const char* lost : {"animation", "skinning", "morph", "_WEAR", "KHR_materials_sheen", "extras",
                                 "copyright", "single-sided"}) {
            QVERIFY2(losses.contains(lost), lost);
        }
        QVERIFY(!losses.contains("Metal") && exportLosses(project, {formatNamed("dae")}).join(' ').contains("Metal"));
    }

    void aDocumentHoldsAllOfIt() {
        Project project = sample();
        project.scene.nodes[Shield].visible = false;
        project.scene.materials[0].gloss = 77;
        save(project, m_scratch.path("rig.facetry"));
        const Project read = open({m_scratch.path("rig.facetry")}).project;
        QVERIFY(read.scene.nodes == project.scene.nodes && read.scene.skins == project.scene.skins &&
                read.scene.clips == project.scene.clips);
        QCOMPARE(exportedJson(read), exportedJson(project));
    }

    void weightsGoInOneUvSetAndOnlyWhenPainted() {
        for (const char* name : {"again.glb", "again.ply", "again.dae"}) {
            QString path = m_scratch.write("plain.gltf", GltfSample().text());
            QCOMPARE(openScene(write(open({path}).project, m_scratch.path(name))).meshes[0].mesh().uvSetCount(), 1U);
            for (int round = 0; round < 3; ++round) {
                path = write(open({path, {}, {{"mode", "blended"}}}).project, m_scratch.path(name));
                QCOMPARE(openScene(path).meshes[0].mesh().uvSetCount(), 2U);
            }
        }
        // An artist's own numbers can look like weights.
        GltfSample windy;
        windy.setAttribute("TEXCOORD_1", windy.addArray<float>({0, 0, 0.25, 0, 0.5, 0, 1, 0}, "VEC2", 4));
        const Project project = open({m_scratch.write("windy.gltf", windy.text()), {}, {{"mode", "blended"}}}).project;
        const Mesh mesh = openScene(write(project, m_scratch.path("out.glb"))).meshes[0].mesh();
        QVERIFY(mesh.uvSetCount() == 3 && mesh.uvs(1)[1].x == 0.25F);
    }

    void aColladaRigIsPosedAndExported() {
        const Project project = open({dataPath("rigged.dae")}).project;
        QCOMPARE(countJoints(project.scene), 2U);
        QCOMPARE(project.scene.clips.at(0).seconds(), 2);
        QVERIFY(isNear(boundsOf(project.scene).max, {1, 1, 0}));
        QVERIFY(isNear(reachIn(project, 0), 2));
    }
};

FACETRY_SUITE("rig", RigTest)

} // namespace facetry::test

#include "rig_test.moc"
