#include "io/images/map_converter.h"
#include "scene/model/measure.h"
#include "support/gltf_sample.h"
#include "support/suite.h"

#include <QStringEncoder>

#include <QProcess>

namespace facetry::test {

/// Materials, textures, and what else a glTF file can say.
class MaterialsTest : public QObject {
    Q_OBJECT

    static Loaded openWithMtl(const Scratch& scratch, const QByteArray& mtl) {
        scratch.write("model/wall stuff.mtl", mtl);
        return open({scratch.write(
            "model/a.obj",
            QByteArray("mtllib C:\\work\\Wall Stuff.mtl\nusemtl Material #25\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"))});
    }

private slots:
    void texturesAreFound_data() {
        QTest::addColumn<QByteArray>("written");
        QTest::addColumn<QString>("actual");
        const QList<std::pair<QByteArray, QString>> cases{{"maps\\old wall.png", "model/maps/old wall.png"},
                                                          {R"(C:\Users\art\wall.png)", "model/wall.png"},
                                                          {"/home/art/project/stone/wall.png", "model/stone/wall.png"},
                                                          {"old%20wall.png", "model/old wall.png"},
                                                          {"100%25.png", "model/100%25.png"},
                                                          {"MAPS/Wall.PNG", "model/maps/wall.png"},
                                                          {"wall.png", "Textures/wall.png"},
                                                          {"wall.png", "model/textures/WALL.png"},
                                                          {"\"old wall.png\" # note", "model/old wall.png"},
                                                          {"file:///D:/art/wall.png", "model/wall.png"},
                                                          {"-s 2 2 1 -clamp on 1 wall.png", "model/1 wall.png"},
                                                          {"fa\xE7"
                                                           "ade.png",
                                                           QString::fromUtf8("model/façade.png")},
                                                          {"\x95\xC7.png", QString::fromUtf8("model/壁.png")},
                                                          {"e\xCC\x81.png", QString::fromUtf8("model/\xC3\xA9.png")},
                                                          {"wall.jpg", "model/wall.jpg"}};
        for (const auto& [written, actual] : cases) {
            QTest::newRow(qPrintable(written.toPercentEncoding() + ' ' + actual)) << written << actual;
        }
    }
    void texturesAreFound() {
        QFETCH(QByteArray, written);
        QFETCH(QString, actual);
        const Scratch scratch;
        scratch.write(actual, solidImage(0xff336699));
        const Loaded loaded = openWithMtl(scratch, "newmtl Material #25\nmap_Kd " + written);
        QCOMPARE(loaded.warnings, QStringList());
        QCOMPARE(loaded.project.scene.materials[0].map(MapKind::Diffuse).image->pixels().pixel(0, 0), 0xff336699);
    }

    void whatIsNoImageIsAWarningAndTheModelShows() {
        SKIP_UNLESS_LINUX();
        const Scratch scratch;
        scratch.write("model/notes.png", QByteArray("not a picture"));
        scratch.write("model/folder.png/inside", QByteArray());
        scratch.write("model/drawing.svg",
                      QByteArray("<svg xmlns='http://www.w3.org/2000/svg' width='2' height='2'/>"));
        scratch.write("model/vast.pgm", QByteArray("P5 30000 30000 255 x"));
        QCOMPARE(QProcess::execute("mkfifo", {scratch.path("model/pipe.png")}), 0);
        for (const QByteArray name : {"gone.png", "notes.png", "folder.png", "pipe.png", "drawing.svg", "vast.pgm",
                                      "https://localhost/wall.png"}) {
            const Loaded loaded = openWithMtl(scratch, "newmtl Material #25\nmap_Kd " + name);
            QCOMPARE(trianglesOf(loaded.project.scene), 1U);
            QVERIFY2(loaded.warnings.join(' ').contains(name), name);
            QVERIFY(!imagesOf(loaded.project.scene).at(0)->found());
        }
    }

    void compressedTgaIsRead() {
        const Scratch scratch;
        scratch.write("model/wall.tga", QByteArray::fromHex("00000a000000000000000000020002001800"
                                                            "83996633"));
        QCOMPARE(imagesOf(openWithMtl(scratch, "newmtl Material #25\nmap_Kd wall.tga").project.scene)
                     .at(0)
                     ->pixels()
                     .pixel(1, 1),
                 0xff336699);
    }

    void mtlIsReadHoweverItWasSaved() {
        const QString text = "NEWMTL Material #25\r\tKD 0,5 .25 1e0 # blue\r  ks 0.4\rNs 9,6e1\rKe 0 0.1 0\rTr 0.25";
        const Material material =
            openWithMtl(Scratch(), QStringEncoder("UTF-16BE", QStringEncoder::Flag::WriteBom)(text))
                .project.scene.materials[0];
        QVERIFY(material == (Material{"Material #25", {0.5, 0.25, 1}, {0, 0.1, 0}, 0.4F, 96, 0.75F}));
    }

    void anOpacityMapBecomesTheDiffuseAlpha() {
        const Scratch scratch;
        QImage holes = solidImage(0xffffffff);
        holes.setPixel(0, 0, 0xff000000);
        scratch.write("model/holes.png", holes);
        scratch.write("model/leaf.png", solidImage(0xff00ff00));
        const Material material =
            openWithMtl(scratch, "newmtl Material #25\nmap_d holes.png\nmap_Kd leaf.png").project.scene.materials[0];
        QCOMPARE(material.alphaMode, AlphaMode::Mask);
        QCOMPARE(material.map(MapKind::Diffuse).image->pixels().pixel(0, 0), 0x0000ff00U);
        QCOMPARE(material.map(MapKind::Diffuse).image->pixels().pixel(1, 0), 0xff00ff00U);
    }

    void gltfMaterialsAndSamplersCarryOver() {
        const Scratch scratch;
        scratch.write("a b.png", solidImage(0xffffffff));
        GltfSample gltf;
        gltf.setAttribute("TEXCOORD_1", gltf.addArray<quint16>({0, 0, 65535, 0, 13107, 65535, 0, 0}, "VEC2", 4, 5123));
        gltf.setAttribute("COLOR_0", gltf.addArray<float>(std::vector<float>(12, 0.5F), "VEC3", 4));
        gltf.set(
            R"("extensionsUsed": ["KHR_texture_transform"], "images": [{"uri": "a%20b.png"}], "textures": [{"source": 0, "sampler": 0}],
            "samplers": [{"magFilter": 9728, "wrapS": 33071, "wrapT": 33648}],
            "materials": [{"alphaMode": "MASK", "alphaCutoff": 0.25, "emissiveFactor": [0, 1, 0], "pbrMetallicRoughness": {
                "baseColorFactor": [0.214041, 0, 1, 0.75], "roughnessFactor": 0.5, "baseColorTexture": {"index": 0, "texCoord": 1,
                "extensions": {"KHR_texture_transform": {"offset": [0.1, 0.2], "scale": [2, 3], "rotation": 0.5}}}}}])");
        const Scene scene = openScene(scratch.write("a.gltf", gltf.text()));
        const Material& material = scene.materials[0];
        QVERIFY(isNear(material.color, {0.5, 0, 1}) && isNear(material.emissive, {0, 1, 0}));
        QCOMPARE(material.gloss, 30.0F); // 2 / 0.5^4 - 2
        QVERIFY(material.alphaMode == AlphaMode::Mask && material.alphaCutoff == 0.25F && material.opacity == 0.75F);
        const Sampling& sampling = material.map(MapKind::Diffuse).sampling;
        QVERIFY(material.map(MapKind::Diffuse).usable());
        QVERIFY(sampling.wrapU == Wrap::Clamp && sampling.wrapV == Wrap::Mirror &&
                sampling.filter == Filter::Pixelated && sampling.uvSet == 1);
        QVERIFY(isNear(sampling.offset, {0.1, 0.2}) && isNear(sampling.scale, {2, 3}) && sampling.rotation == 0.5F);
        const Mesh& mesh = scene.meshes[0].mesh();
        QVERIFY(isNear(mesh.colors()[0], {0.5, 0.5, 0.5, 1}));
        QVERIFY(isNear(mesh.uvs(0)[0], {0, 1}) && isNear(mesh.uvs(1)[2], {0.2, 1}));
    }

    void aRoughnessMapBecomesGlossAndSpecularMaps() {
        const Scratch scratch;
        scratch.write("mr.png", solidImage(0xff00ff00));
        const QByteArray text = GltfSample()
                                    .set(R"("images": [{"uri": "mr.png"}], "textures": [{"source": 0}],
            "materials": [{"pbrMetallicRoughness": {"roughnessFactor": 0.5, "metallicRoughnessTexture": {"index": 0}}}])")
                                    .text();
        Material material = openScene(scratch.write("a.gltf", text)).materials[0];
        MapConverter().makePhongMaps(material);
        QCOMPARE(qRed(material.map(MapKind::Gloss).image->pixels().pixel(0, 0)), qRound(std::log2(30 - 2) / 6 * 255));
        QVERIFY(material.map(MapKind::Specular).usable());
    }

    void instancesShareOneMesh() {
        const QByteArray text =
            GltfSample()
                .set(
                    R"("nodes": [{"children": [1, 2], "scale": [2, 1, 1]}, {"mesh": 0}, {"mesh": 0, "translation": [3, 0, 0]}])")
                .text();
        const Scene scene = openScene(Scratch().write("a.gltf", text));
        QCOMPARE(scene.meshes.size(), 1U);
        QCOMPARE(trianglesOf(scene), 4U);
        QVERIFY(isNear(boundsOf(scene).max, {8, 1, 0}));
    }

    void aSkinnedModelStandsWhereItsJointsRest() {
        GltfSample gltf;
        gltf.setAttribute("JOINTS_0", gltf.addArray<quint8>(std::vector<quint8>(16, 0), "VEC4", 4, 5121));
        gltf.setAttribute("WEIGHTS_0",
                          gltf.addArray<float>({1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0}, "VEC4", 4));
        const int bind = gltf.addArray<float>({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -2, 0, 1}, "MAT4", 1);
        // glTF ignores the transform of a skinned mesh's own node.
        gltf.set(
            R"("scenes": [{"nodes": [0, 1]}], "nodes": [{"mesh": 0, "skin": 0, "translation": [9, 9, 9]}, {"name": "bone", "translation": [0, 5, 0]}],
            "skins": [{"joints": [1], "inverseBindMatrices": )" +
            QByteArray::number(bind) + "}]");
        const Scene scene = openScene(Scratch().write("a.gltf", gltf.text()));
        QVERIFY(isNear(boundsOf(scene).centre(), {0, 3, 0}));
        QCOMPARE(scene.skins.size(), 1U);
    }

    void theFilesLightsAreOffered() {
        const QByteArray text = GltfSample()
                                    .set(R"("extensionsUsed": ["KHR_lights_punctual"], "scenes": [{"nodes": [0, 1]}],
            "extensions": {"KHR_lights_punctual": {"lights": [{"type": "point", "color": [1, 0, 0], "intensity": 500}]}},
            "nodes": [{"mesh": 0}, {"name": "lamp", "translation": [1, 2, 3], "extensions": {"KHR_lights_punctual": {"light": 0}}}])")
                                    .text();
        const std::vector<Light> lights = openScene(Scratch().write("a.gltf", text)).fileLights;
        QCOMPARE(lights.size(), 1U);
        QVERIFY(lights[0].type == LightType::Point && isNear(lights[0].position, {1, 2, 3}) &&
                isNear(lights[0].color, {1, 0, 0}));
    }
};

FACETRY_SUITE("materials", MaterialsTest)

} // namespace facetry::test

#include "materials_test.moc"
