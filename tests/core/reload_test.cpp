#include "editor/document/arrange.h"
#include "editor/files/source_watcher.h"
#include "io/images/images.h"
#include "io/import/reload.h"
#include "io/support/files.h"
#include "scene/steps/steps.h"
#include "support/rigged_sample.h"
#include "support/suite.h"

#include <QSignalSpy>

namespace facetry::test {

class ReloadTest : public QObject {
    Q_OBJECT

    /// Two squares with materials of their own, as an OBJ file. Left spans x from 0 to 1, and Right from 2 to 3.
    static QByteArray squares(const QByteArray& left = "Left", const QByteArray& moreOfLeft = {}) {
        return "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 2 0 0\nv 3 0 0\nv 3 1 0\nv 2 1 0\nv 0.5 1.1 0\n"
               "o " +
               left + "\nusemtl red\nf 1 2 3 4\n" + moreOfLeft + "o Right\nusemtl blue\nf 5 6 7 8\n";
    }

    static Project openSquares(const Scratch& scratch) {
        scratch.write("m.mtl", "newmtl red\nKd 1 0 0\nnewmtl blue\nKd 0 0 1\n");
        LoadRequest request{scratch.write("a.obj", squares())};
        request.paint = {parsePaintSpec("soften,node=Left")};
        return open(request).project;
    }

    static Loaded reloaded(const Project& project, const QString& path) {
        Progress progress;
        return reload(project, path, progress);
    }

    static Index nodeNamed(const Scene& scene, const QString& name) {
        return static_cast<Index>(std::ranges::find(scene.nodes, name, &Node::name) - scene.nodes.begin());
    }

    static std::vector<float> weightsOf(const Scene& scene, const QString& node) {
        return scene.meshes.at(scene.nodes.at(nodeNamed(scene, node)).mesh).cornerWeights();
    }

private slots:
    void aReopenedDocumentKnowsWhichMapsTheUserChose() {
        const Scratch scratch;
        const auto mapLine = [&](const QString& name, QRgb color) {
            return "map_Kd " + scratch.write(name, solidImage(color)).toUtf8() + '\n';
        };
        scratch.write("m.mtl",
                      "newmtl red\n" + mapLine("a.png", 0xffff0000) + "newmtl blue\n" + mapLine("b.png", 0xff0000ff));
        Project project = open({scratch.write("a.obj", squares())}).project;
        project.scene.materials[0].map(MapKind::Diffuse).image =
            loadImage(scratch.write("mine/a.png", solidImage(0xffffffff)));
        save(project, scratch.path("work.facetry"), scratch.path("a.obj"));

        scratch.write("b.png", solidImage(0xff00ff00));
        const Scene scene = reloaded(open({scratch.path("work.facetry")}).project, scratch.path("a.obj")).project.scene;
        QCOMPARE(scene.materials[0].map(MapKind::Diffuse).image->pixels().pixel(0, 0), 0xffffffff);
        QCOMPARE(scene.materials[1].map(MapKind::Diffuse).image->pixels().pixel(0, 0), 0xff00ff00);
    }

    void editsStayAndTheRestFollowsTheFileAlsoAfterReopening() {
        const Scratch scratch;
        Project project = openSquares(scratch);
        project.look.mode = Mode::Gouraud;
        project.scene.materials[0].gloss = 7;
        project.scene.materials[1].color = {1, 1, 0};
        project.scene.nodes[nodeNamed(project.scene, "Left")].name = "Mine";
        project.scene.nodes[nodeNamed(project.scene, "Right")].visible = false;
        addBeside(project, openScene("shape:cube"));
        save(project, scratch.path("work.facetry"), scratch.path("a.obj"));

        scratch.write("m.mtl", "newmtl red\nKd 0 1 0\nnewmtl blue\nKd 0 0 0\n");
        Project current = open({scratch.path("work.facetry")}).project;
        QCOMPARE(sourceFiles(current, scratch.path("a.obj")),
                 (QStringList{scratch.path("a.obj"), scratch.path("m.mtl")}));
        for (int time = 0; time < 2; ++time) {
            const Loaded loaded = reloaded(current, scratch.path("a.obj"));
            current = loaded.project;
            const Scene& scene = current.scene;
            QVERIFY(loaded.warnings.isEmpty() && current.look == project.look);
            QVERIFY(scene.materials[0].gloss == 7 && scene.materials[0].color == glm::vec3(0, 1, 0));
            QVERIFY(scene.materials[1].color == glm::vec3(1, 1, 0));
            QVERIFY(!scene.nodes.at(nodeNamed(scene, "Right")).visible);
            QCOMPARE(weightsOf(scene, "Mine"), std::vector(6, 0.0F));
            QCOMPARE(weightsOf(scene, "Right"), std::vector(6, 1.0F));
            QVERIFY(scene.meshes.size() == 3 && scene.nodes.back() == project.scene.nodes.back());
        }
    }

    void newCornersTakeTheNearestPaintAndAreCounted() {
        const Scratch scratch;
        const Project project = openSquares(scratch);
        const Loaded loaded = reloaded(project, scratch.write("a.obj", squares("Left", "f 4 3 9\n")));
        QCOMPARE(weightsOf(loaded.project.scene, "Left"), std::vector(9, 0.0F));
        // One corner of nine.
        QVERIFY2(loaded.warnings.size() == 1 && loaded.warnings[0].startsWith("11.2%"),
                 qPrintable(loaded.warnings.join(' ')));
    }

    void aRenamedObjectIsFoundAndALostOneIsNamed() {
        const Scratch scratch;
        const Project project = openSquares(scratch);
        const Scene renamed = reloaded(project, scratch.write("a.obj", squares("Port"))).project.scene;
        QCOMPARE(weightsOf(renamed, "Port"), std::vector(6, 0.0F));
        const Loaded lost = reloaded(project, scratch.write("a.obj", "o Far\nv 9 0 0\nv 8 0 0\nv 9 1 0\nf 1 2 3\n"));
        QVERIFY(lost.project.scene.meshes[0].paint.fresh() && lost.warnings.join(' ').contains("Left"));
    }

    void deletionsAndStepsAreRepeated() {
        const Scratch scratch;
        Project project = openSquares(scratch);
        Progress progress;
        project.scene.removeNodes(project.scene.subtree(nodeNamed(project.scene, "Right")));
        takeStep(project, stepOf("facet", "triangles"), {}, progress);
        const Scene scene = reloaded(project, scratch.write("a.obj", squares("Left", "f 4 3 9\n"))).project.scene;
        QVERIFY(scene.meshes.size() == 1 && scene.meshes[0].mesh().vertexCount() == 9);

        LoadRequest request{write(open({"shape:sphere,density=8"}).project, scratch.path("ball.ply"))};
        request.steps = {stepOf("simplify", "100")};
        const Project ball = open(request).project;
        write(open({"shape:sphere,density=16"}).project, request.input);
        const size_t triangles = trianglesOf(reloaded(ball, request.input).project.scene);
        QVERIFY(triangles > 80 && triangles <= 100);
    }

    void theRigComesFromTheNewFile() {
        const Scratch scratch;
        LoadRequest request{scratch.write("rig.gltf", riggedSample())};
        request.paint = {parsePaintSpec("soften,node=Cape")};
        const Project project = open(request).project;
        const Scene scene =
            reloaded(project, scratch.write("rig.gltf", riggedSample(R"("animations": [])"))).project.scene;
        QVERIFY(scene.clips.empty() && scene.skins == project.scene.skins &&
                scene.meshes[0].paint == project.scene.meshes[0].paint);
    }

    void aHalfWrittenModelOrTextureIsRefused() {
        const Scratch scratch;
        scratch.write("m.mtl", "newmtl red\nmap_Kd wood.png\n");
        const QByteArray png = readFile(scratch.write("wood.png", solidImage(0xff804020, 64)));
        const Project project =
            open({scratch.write("a.obj", squares() + "vt 0 0\nusemtl red\nf 1/1 2/1 9/1\n")}).project;
        scratch.write("wood.png", png.left(png.size() / 2));
        QVERIFY(errorOf([&] { reloaded(project, scratch.path("a.obj")); }).contains("wood.png"));
        const QByteArray glb = readFile(write(project, scratch.path("a.glb")));
        QVERIFY(errorOf([&] { reloaded(project, scratch.write("a.glb", glb.chopped(20))); }).contains("a.glb"));
    }

    void theWatcherWaitsForTheWriter() {
        const Scratch scratch;
        Document document;
        document.reset(openSquares(scratch), {"a", scratch.path("a.obj"), {}}, 1);
        SourceWatcher watcher(document);
        watcher.restart();
        QSignalSpy changes(&watcher, &SourceWatcher::changed);
        QFile file(scratch.path("m.mtl"));
        QVERIFY(file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && file.write("newmtl red\n") > 0);
        QVERIFY(!changes.wait(1500));
        file.close();
        QVERIFY(changes.wait(30'000));
        watcher.restart();
        QVERIFY(!changes.wait(1000));
    }
};

FACETRY_SUITE("reload", ReloadTest)

} // namespace facetry::test

#include "reload_test.moc"
