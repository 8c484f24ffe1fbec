#include "io/formats/fbx/fbx_objects.h"
#include "io/formats/fbx/records/binary_records.h"
#include "io/support/files.h"
#include "support/corner_colors.h"
#include "support/material_probe.h"

namespace facetry::test {

class FbxMaterialsTest : public QObject {
    Q_OBJECT

    static Material materialOf(const QString& name) { return openScene(dataPath(name)).materials[0]; }

private slots:
    void blendersValuesAndMapsAreItsPrincipledOnes() {
        const Material halves = materialOf("misread/conversions/fbx-blender-roughness-and-metal-maps.fbx");
        const MaterialProbe left(halves, {0.2, 0.5});
        const MaterialProbe right(halves, {0.8, 0.5});
        QVERIFY(
            isNear(glm::vec4(left.roughness, right.roughness, left.metallic, right.metallic), {0.9, 0.2, 0, 1}, 0.01));
        QVERIFY(isNear(materialOf("misread/conversions/fbx-blender-glossy-plastic.fbx").roughness, 0.2F, 1e-3));
        const MaterialProbe mapped(materialOf("engines/blender-maps.fbx"));
        QVERIFY(isNear(glm::vec2(mapped.roughness, mapped.metallic), {0.9, 0.6}, 0.01));
        const Material bumpy = materialOf("engines/bump.fbx");
        QVERIFY(isNear(glm::vec2(MaterialProbe(bumpy, {0.2, 0.5}).normal.r, MaterialProbe(bumpy, {0.8, 0.5}).normal.r),
                       {0.2, 0.8}, 0.01));
    }

    void openPbrKeepsItsValues() {
        const MaterialProbe gold(materialOf("misread/readers/openpbr-metal.fbx"));
        QVERIFY(isNear(glm::vec2(gold.metallic, gold.roughness), {1, 0.2}) &&
                isNear(gold.color, {0.9, 0.6, 0.1}, 1e-4));
    }

    void anUnsetColourLayerDoesNotHideTheTexture() {
        const Loaded loaded = open({readerSample("black-vertex-colours.fbx")});
        const Scene& scene = loaded.project.scene;
        QVERIFY(scene.meshes[0].mesh().colors().empty() && scene.materials[0].map(MapKind::Diffuse).usable());
        QVERIFY(loaded.warnings.join(' ').contains("all black"));
        // Black that was painted here stays.
        const Project black = painted(readerSample("black-vertex-colours.fbx"), {"tint,color=#000000"});
        QCOMPARE(trianglesColored(exported(black, "fbx"), 0), 2U);
    }

    void stingrayKeepsItsValues() {
        const Scratch scratch;
        QByteArray text = readFile(dataPath("misread/conversions/fbx-stingray-metal.fbx"));
        text.replace(R"("Maya|emissive", "Vector3D", "Vector", "",0,0,0)",
                     R"("Maya|emissive", "Vector3D", "Vector", "",0,0.5,0)");
        const MaterialProbe paint(openScene(scratch.write("a.fbx", text)).materials[0]);
        QVERIFY(isNear(glm::vec2(paint.metallic, paint.roughness), {1, 0.27}));
        QVERIFY(isNear(paint.color, {0.8, 0.1, 0.05}, 1e-4) && isNear(paint.emission, {0, 0.5, 0}, 1e-4));
    }

    /// The values are those in the text of each file.
    void mayaAndMaxKeepTheirs_data() {
        QTest::addColumn<float>("metallic");
        QTest::addColumn<float>("roughness");
        QTest::newRow("max_gltf_material_7700_ascii") << 0.05F << 0.06F;
        QTest::newRow("max_pbr_metal_gloss_material_7700_ascii") << 0.05F << 1 - 0.06F;
        QTest::newRow("maya_osl_properties_7500_ascii") << 0.06F << 0.11F;
    }
    void mayaAndMaxKeepTheirs() {
        if (modelsPath().isEmpty()) {
            QSKIP("FACETRY_MODELS is not set");
        }
        QFETCH(const float, metallic);
        QFETCH(const float, roughness);
        // Without its textures, which would take the place of the values.
        const Scratch scratch;
        const QString path = scratch.write(
            "a.fbx", readFile(modelsPath() + "/fbx/" + QTest::currentDataTag() + ".fbx").replace("\"OP\"", "\"XP\""));
        const Material material = openScene(path).materials[0];
        QVERIFY(material.model == MaterialModel::MetalRoughness);
        QVERIFY(isNear(glm::vec2(material.metallic, material.roughness), {metallic, roughness}));
    }

    void aRoundThroughFbxAddsNoSpecular() {
        const Scratch scratch;
        const QString fbx = write(open({dataPath("engines/metal-rough-maps.glb")}).project, scratch.path("a.fbx"));
        const QString glb = write(open({fbx}).project, scratch.path("b.glb"));
        const MaterialProbe back(openScene(glb).materials[0]);
        QVERIFY(isNear(glm::vec2(back.roughness, back.metallic), {0.9, 0.6}, 0.01));
        QVERIFY(!readFile(glb).contains("KHR_materials_specular") && !readFile(glb).contains("\"gloss\""));
    }

    void enginesGetTheRecordsThatTheyAskFor() {
        const Scratch scratch;
        const QByteArray bytes =
            readFile(write(open({dataPath("engines/morph-rig.glb")}).project, scratch.path("a.fbx")));
        const FbxFile file = readBinaryRecords(bytes);
        const FbxObjects objects(file);
        QSet<qint64> posed;
        for (const FbxRecord& entry : file.root["Objects"]["Pose"].children) {
            posed << entry["Node"].integer();
        }
        QStringList names;
        for (const FbxObject& object : objects.all()) {
            if (object.is("Model") && posed.contains(object.record->integer())) {
                names << object.name;
            }
        }
        QVERIFY(names.contains("Armature") && names.contains("Character"));
        const FbxRecord& mesh = file.root["Objects"]["Geometry"];
        QCOMPARE(mesh["LayerElementNormal"]["Normals"].numbers<double>().size(),
                 3 * mesh["PolygonVertexIndex"].numbers<qint32>().size());

        const QByteArray cubeBytes = readFile(write(open({"shape:cube"}).project, scratch.path("cube.fbx")));
        const FbxFile cube = readBinaryRecords(cubeBytes);
        QCOMPARE(cube.root["Objects"]["Geometry"]["LayerElementSmoothing"]["Smoothing"].numbers<qint32>(),
                 std::vector<qint32>(12, 0));
    }
};

FACETRY_SUITE("fbx_materials", FbxMaterialsTest)

} // namespace facetry::test

#include "fbx_materials_test.moc"
