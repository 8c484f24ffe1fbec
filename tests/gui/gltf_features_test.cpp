#include "gui/user.h"
#include "io/support/files.h"
#include "scene/animation/pose.h"
#include "scene/model/measure.h"

namespace facetry::test {

class GltfFeaturesTest : public QObject {
    Q_OBJECT

    static QString sample(const QString& name) { return dataPath("engines/" + name); }

    static QRgb middleOf(const QStringList& arguments) { return render(arguments, "96x96").pixel(48, 48); }

private slots:
    void hiddenNodesAreNotDrawnButStayInTheExport() {
        QCOMPARE(middleOf({sample("node-visibility.glb"), "--mode", "unlit"}), qRgb(0, 255, 0));
        const Project project = open({sample("node-visibility.glb")}).project;
        const Scratch scratch;
        QCOMPARE(openScene(write(project, scratch.path("a.glb"))).nodes, project.scene.nodes);
        QVERIFY(exportLosses(project, {formatNamed("obj")}).join(' ').contains("Hidden"));
        QCOMPARE(openScene(write(project, scratch.path("a.obj"))).meshes.size(), 1U);
    }

    void pointersDriveMaterials() {
        QCOMPARE(middleOf({sample("pointer-colour.glb"), "--mode", "unlit", "--time", "1"}), qRgb(0, 0, 255));
        QCOMPARE(middleOf({sample("pointer-offset.glb"), "--mode", "unlit", "--time", "1"}), qRgb(0, 255, 0));
    }

    void whatIsNotDrawnIsNamed() {
        for (const QString name : {"sheen", "iridescence", "anisotropy", "volume"}) {
            QVERIFY(open({sample(name + ".glb")}).warnings.join(' ').contains("KHR_materials_" + name));
        }
    }

    void vertexCodec1GivesThePlainData() {
        QCOMPARE(trianglesOf(openScene(sample("meshopt-cz.glb"))), 224U);
        // Under another name the extension is unknown, and the fallback buffer is read.
        const Scratch scratch;
        scratch.write("meshopt-khr.fallback.bin", readFile(sample("meshopt-khr.fallback.bin")));
        const QString plain =
            scratch.write("a.glb", readFile(sample("meshopt-khr.glb")).replace("KHR_meshopt", "XYZ_meshopt"));
        const Mesh decoded = openScene(sample("meshopt-khr.glb")).meshes[0].mesh();
        const Mesh expected = openScene(plain).meshes[0].mesh();
        QVERIFY(decoded.positions == expected.positions && decoded.attributes == expected.attributes);
    }

    void missingTangentsAreMikkTSpaces() {
        const QStringList lit{"--mode", "pbr", "--set", R"(lights=[{"direction":[0,-1,-0.3]}])"};
        QVERIFY(compare(render(QStringList{sample("tangents-none.glb")} + lit),
                        render(QStringList{sample("tangents-given.glb")} + lit))
                    .mean < 0.2);
    }

    void aSmallSunKeepsItsPower() {
        const auto litBy = [](const QString& map) {
            return render({"shape:sphere,density=24", "--look", sample("sun.look.json"), "--set",
                           "environment.map=" + sample(map)});
        };
        QVERIFY(compare(litBy("sun-small.hdr"), litBy("sun-wide.hdr")).mean < 3);
    }

    void aSkeletonIsDrawnPlaysAndLendsItsClips() {
        const QString clips = dataPath("misread/conversions/fbx-clip-without-mesh.fbx");
        QVERIFY(render({clips, "--time", "0"}) != render({clips, "--time", "0.4"}));
        Project still = open({dataPath("misread/conversions/glb-clip-without-mesh.glb")}).project;
        still.scene.clips.clear();
        const Scratch scratch;
        User user({write(still, scratch.path("a.glb"))});
        user.trigger("actionImport");
        user.pickFile(clips);
        user.settle();
        QVERIFY(user.document().scene().clips.size() == 1 &&
                user.document().scene().nodes.size() == still.scene.nodes.size());
        user.press("Ctrl+Z");
        QVERIFY(user.document().scene().clips.empty());
    }

    void theWindowExportsAndReloadsASkeleton() {
        const Scratch scratch;
        User user({dataPath("misread/conversions/fbx-clip-without-mesh.fbx")});
        user.trigger("actionReload");
        user.settle();
        user.exportTo(scratch.path("a.glb"));
        const Scene written = openScene(scratch.path("a.glb"));
        QVERIFY(written.meshes.empty() && written.skins.size() == 1 && written.clips.size() == 1);
    }
};

FACETRY_SUITE("gltf_features", GltfFeaturesTest)

} // namespace facetry::test

#include "gltf_features_test.moc"
