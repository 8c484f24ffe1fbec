#include "gui/user.h"
#include "io/support/files.h"
#include "render/cache/mipmaps.h"
#include "render/software/culling.h"
#include "support/gltf_sample.h"

#include <QRandomGenerator>
#include <QThreadPool>

namespace facetry::test {

/// What is done for speed must not change the picture.
class QuickDrawingTest : public QObject {
    Q_OBJECT

    static QImage noise(int side) {
        QImage image = solidImage(0xff000000, side);
        QRandomGenerator random(7);
        std::generate_n(reinterpret_cast<QRgb*>(image.bits()), side * side,
                        [&] { return random.generate() | 0xff000000U; });
        return image;
    }
    static QImage onScreen(User& user) {
        return user.viewport().grabFramebuffer().convertToFormat(QImage::Format_RGB32);
    }

private slots:
    void mipmapsAverageLightAndNumbers() {
        QImage pixels = solidImage(0xff000000, 4).convertToFormat(QImage::Format_RGBA8888);
        std::fill_n(pixels.bits(), pixels.bytesPerLine(), 255);
        // A quarter of white is 137 in sRGB.
        QCOMPARE(mipmapsOf(pixels, true, 2).at(0).pixel(0, 0), qRgb(137, 137, 137));
        QCOMPARE(mipmapsOf(pixels, false).at(2).pixel(0, 0), qRgb(64, 64, 64));
        QCOMPARE(mipmapsOf(pixels.scaled(5, 2), true).at(1).size(), QSize(2, 1));
    }

    void aMapThatIsLoadedSmallerGivesTheSamePicture() {
        const Scratch scratch;
        const QString map = scratch.write("noise.png", noise(2048));
        // From afar, at a slant, and so close that the first level is needed.
        for (const char* position : {"0,0,6", "2,-1.5,0.6", "0.1,0,0.2"}) {
            const QStringList arguments{"shape:quad",
                                        "--mode",
                                        "unlit",
                                        "--set",
                                        "material.diffuseMap=" + map,
                                        "--set",
                                        QString("camera.position=") + position};
            User user(
                {"shape:quad", {}, {{"mode", "unlit"}, {"material.diffuseMap", map}, {"camera.position", position}}});
            QVERIFY2(compare(render(arguments), user.capture({480, 360})).within > 0.999, position);
        }
    }

    void onlyTrianglesThatMissEverySampleAreLeftOut() {
        // In pixels: one round a pixel's middle, one beside it, the first turned over, and a large one.
        Mesh mesh;
        mesh.positions = {{3.3F, 3.3F, 0}, {3.9F, 3.4F, 0}, {3.4F, 3.9F, 0}, {3.6F, 3.6F, 0},
                          {0, 0, 0},       {9, 0, 0},       {0, 9, 0}};
        mesh.triangles = {0, 1, 2, 3, 1, 2, 0, 2, 1, 4, 5, 6};
        const glm::mat4 toClip({0.2F, 0, 0, 0}, {0, 0.2F, 0, 0}, {0, 0, 1, 0}, {-1, -1, 0, 1});
        const auto kept = [&](Winding winding) {
            return coveringCorners(mesh, {Primitive::Triangles, 0, 12}, toClip, {{10, 10}, {{0.5F, 0.5F}}}, winding);
        };
        QCOMPARE(kept(Winding::CounterClockwise), (std::vector<Index>{0, 1, 2, 9, 10, 11}));
        QCOMPARE(kept(Winding::Either), (std::vector<Index>{0, 1, 2, 6, 7, 8, 9, 10, 11}));
    }

    void anotherProjectIsDrawnWholeWhateverComesBetween() {
        const QString dense = "shape:sphere,density=300";
        const auto project = std::make_shared<const Project>(open({dense}).project);
        const View view{resolveCamera(*project, 4.0 / 3), {480, 360}};
        User user({"shape:cube"});
        user.settle();
        const QImage before = user.viewport().grabFramebuffer();
        QImage drawn;
        const auto request = [&](QObject* owner) {
            user.viewport().requestPicture(
                {project, view, owner, [&](const QImage& picture, const QString& /*failure*/) { drawn = picture; }});
        };
        request(std::make_unique<QObject>().get());
        user.settle();
        QVERIFY(drawn.isNull());

        request(this);
        QCoreApplication::processEvents();
        user.capture({8, 8});
        user.settle();
        QVERIFY(compare(drawn, render({dense})).within > 0.999);
        QCOMPARE(user.viewport().grabFramebuffer(), before);
    }

    void aDenseMeshHasNoHoles() {
        const Scratch scratch;
        Project project = open({"shape:sphere,density=300"}).project;
        project.scene.materials[0].doubleSided = false;
        project.scene.nodes[0].transform = Trs{{}, {1, 0, 0, 0}, {-1, 1, 1}};
        for (const QString& input :
             {QString("shape:sphere,density=300"), write(project, scratch.path("mirrored.glb"))}) {
            for (const char* setting : {"antialiasing=true", "antialiasing=false"}) {
                const QImage inside =
                    render({input, "--mode", "unlit", "--set", setting}, "100x100").copy(25, 25, 50, 50);
                QImage expected = inside.copy();
                expected.fill(0xffcccccc);
                QCOMPARE(inside, expected);
            }
        }
    }

    void theShapeShowsBeforeItsMap() {
        const Scratch scratch;
        scratch.write("red.png", solidImage(0xffff0000, 2048));
        const QString model = scratch.write(
            "a.gltf",
            GltfSample()
                .set(
                    R"("images": [{"uri": "red.png"}], "textures": [{"source": 0}], "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}])")
                .text());
        User user({"shape:cube", {}, {{"mode", "unlit"}}});
        QList<QRgb> shown;
        connect(
            &user.document(), &Document::originChanged, &user.window(),
            [&] { shown << onScreen(user).pixel(user.middle()); }, Qt::QueuedConnection);
        user.drop(user.window(), model);
        EVENTUALLY_EQUAL(shown.size(), 1);
        User::waitFor([&] { return user.picture().pixel(user.middle()) == 0xffff0000; }, "the map");
        QVERIFY(shown[0] != 0xffff0000 && shown[0] != 0xff202028);
        QVERIFY(!user.document().scene().materials[0].map(MapKind::Diffuse).image->isDecoded());
    }

    void aCaptureWaitsForItsMap() {
        const Scratch scratch;
        const QString map = scratch.write("red.png", solidImage(0xffff0000, 4096));
        User user({"shape:cube", {}, {{"mode", "unlit"}}});
        const LoadRequest mapped{
            "shape:cube", {}, {{"mode", "unlit"}, {"material.color", "#ffffff"}, {"material.diffuseMap", map}}};
        user.document().replace("Map", open(mapped).project);
        QCOMPARE(user.capture({64, 64}).pixel(32, 32), 0xffff0000);
    }

    void aMapThatIsCutOffIsNamedWhenItIsDrawn() {
        const Scratch scratch;
        const QByteArray whole = readFile(scratch.write("whole.png", noise(2048)));
        scratch.write("cut.png", whole.left(whole.size() / 2));
        scratch.write("a.mtl", "newmtl m\nmap_Kd cut.png\n");
        const QString model =
            scratch.write("a.obj", "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl m\nf 1/1 2/1 3/1\n");
        const Run run = runFacetry({"render", model, "-o", scratch.path("a.png")});
        QVERIFY2(run.status == 0 && run.errors.count("\"cut.png\" cannot be shown") == 1, qPrintable(run.errors));
    }

    void manyMeshesMoveAsALodProxyAndRestExactly() {
        const Scratch scratch;
        Project project = open({"shape:sphere,density=10"}).project;
        for (int at = 1; at < 600; ++at) {
            project.scene.add({"Ball", NoIndex, 0, translation(2.5 * glm::dvec3(glm::ivec3(at % 30, at / 30, 0)))});
        }
        User user({write(project, scratch.path("many.glb")), {}, {{"mode", "lambert"}}});
        user.press("G");
        user.viewport().setSlowFrameMilliseconds(0);
        QThreadPool::globalInstance()->waitForDone();
        user.settle();
        user.drag(user.viewport(), {20, 20}, {30, 20});
        const QImage draft = onScreen(user);
        const QImage exact = user.picture();
        QVERIFY(draft != exact && compare(draft.scaled(20, 20, {}, Qt::SmoothTransformation),
                                          exact.scaled(20, 20, {}, Qt::SmoothTransformation))
                                          .mean < 15);
        QCOMPARE(exact, user.capture(exact.size()));
    }

    void aFrameThatIsUnderWayGivesWayToAnEdit() {
        User user({"shape:terrain,size=400", {}, {{"shadows", "true"}, {"occlusion", "1"}}});
        user.press("G");
        // With no drafts, each turn of the event loop draws one slice of the exact frame.
        user.viewport().setSlowFrameMilliseconds(std::numeric_limits<double>::infinity());
        for (const int slices : {0, 1, 2, 5}) {
            user.settle();
            user.trigger("actionZUp");
            for (int slice = 0; slice < slices; ++slice) {
                QCoreApplication::processEvents();
            }
            user.trigger("actionZUp");
            QCoreApplication::processEvents();
            user.capture({8, 8});
        }
        const QImage shown = user.picture();
        QCOMPARE(shown, user.capture(shown.size()));
    }
};

FACETRY_SUITE("quick_drawing", QuickDrawingTest)

} // namespace facetry::test

#include "quick_drawing_test.moc"
