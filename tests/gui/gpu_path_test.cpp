#include "gui/binary.h"
#include "gui/gl_spy.h"
#include "gui/user.h"
#include "render/gl/offscreen.h"
#include "scene/animation/pose.h"
#include "scene/model/measure.h"
#include "support/corner_colors.h"
#include "support/rigged_sample.h"

#include <QOpenGLWidget>
#include <QPlainTextEdit>
#include <QSignalSpy>
#include <private/qhighdpiscaling_p.h>
#include <qpa/qwindowsysteminterface.h>

namespace facetry::test {

class GpuPathTest : public QObject {
    Q_OBJECT

    /// Every frame here takes as long as llvmpipe needs, which must not count as slow.
    static GlSpy& watch(User& user) {
        user.viewport().setSlowFrameMilliseconds(1e9);
        user.settle();
        return GlSpy::watch(dynamic_cast<QOpenGLWidget&>(user.viewport().surface()).context());
    }

    /// With an image of its own for each map that pbr reads, or one for all.
    static Project withEveryMap(bool shared) {
        Project project = open({"shape:sphere", ":/resources/looks/studio.json"}).project;
        Material& material =
            project.scene.materials[0] = {.name = "Coated", .model = MaterialModel::MetalRoughness, .metallic = 0.5F};
        material.factors.clearcoat = 1;
        material.factors.transmission = 0.1F;
        const ImagePtr one = Image::ofPixels("one", solidImage(0xff8080ffU).convertToFormat(QImage::Format_RGBA8888));
        for (const MapInfo& map : AllMaps) {
            if (map.kind != MapKind::Specular && map.kind != MapKind::Gloss &&
                map.kind != MapKind::SpecularGlossiness) {
                material.map(map.kind).image = shared ? one : Image::ofPixels(map.key, one->pixels());
            }
        }
        return project;
    }

    static View viewOf(const Project& project) { return {resolveCamera(project, 4.0 / 3), {320, 240}}; }

private slots:
    void initTestCase() {
        const OffscreenContext context;
        QVERIFY2(!isSoftware(currentGl()), "Set force_gl_renderer=NVIDIA.");
    }
    void cleanup() { QCOMPARE(std::exchange(GlSpy::current(), {}).errors, 0); }

    void orbitingDrawsTheExactFrameWithOneWait() {
        User user({"shape:terrain,size=400", {}, {{"antialiasing", "false"}}});
        const GlSpy& spy = watch(user);
        const QSignalSpy frames(&user.viewport(), &Viewport::frameDrawn);
        for (int turn = 0; turn < 3; ++turn) {
            user.drag(user.viewport(), {20, 200}, {60, 200});
            EVENTUALLY(frames.size() > turn);
        }
        user.settle();
        QCOMPARE(spy.waits, frames.size());
        QVERIFY(spy.triangles >= frames.size() * trianglesOf(user.document().scene()));
        QCOMPARE(spy.uploadedBytes, 0U);
    }

    void slowFramesGiveWayToDraftsThatFitTheMeasure() {
        FrameScheduler schedule;
        schedule.setOnAGpu(true);
        schedule.noteNewModel(true);
        for (const auto& [milliseconds, prepared, share] :
             {std::tuple(900, true, 1.0), std::tuple(10, false, 1.0), std::tuple(100, false, 0.25)}) {
            QVERIFY(!schedule.draft());
            schedule.begin();
            schedule.spend(milliseconds, prepared);
            schedule.finish(false);
            schedule.request(FrameScheduler::Cause::Motion);
            QVERIFY(schedule.draftShare() == share && schedule.draft() == (share < 1));
        }
    }

    void aFrameOfAClipSendsOnlyThePose() {
        const Scratch scratch;
        const QString knight = modelsPath() + "/kaykit/Knight.glb";
        User user({modelsPath().isEmpty() ? scratch.write("rig.gltf", riggedSample()) : knight,
                   {},
                   {{"shadows", "true"}, {"antialiasing", "false"}}});
        user.trigger("actionFacet");
        watch(user);
        const QSignalSpy frames(&user.viewport(), &Viewport::frameDrawn);
        user.press("Space");
        User::waitFor([&] { return frames.size() >= 2; }, "the first frames");
        const qsizetype before = frames.size();
        const GlSpy& spy = GlSpy::watch(GlSpy::current().context);
        User::waitFor([&] { return frames.size() >= before + 4; }, "more frames");
        const Scene& scene = user.document().scene();
        size_t poseBytes = 0;
        for (const Node& node : scene.nodes) {
            poseBytes += node.skin != NoIndex ? 48 * scene.skins[node.skin].joints.size() +
                                                    16 * (scene.meshes[node.mesh].mesh().morphTargets + 1)
                                              : 0;
        }
        QVERIFY2(spy.uploadedBytes > 0 && spy.uploadedBytes <= poseBytes * (frames.size() - before),
                 qPrintable(QString::number(spy.uploadedBytes)));
    }

    void theVertexStageDeformsAsTheProcessorDoes_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("paint");
        for (const QString paint : {"", "harden", "radial"}) {
            QTest::newRow(qPrintable("a morph " + paint)) << dataPath("engines/morph-rig.glb") << paint;
            if (!modelsPath().isEmpty()) {
                QTest::newRow(qPrintable("Knight " + paint)) << modelsPath() + "/kaykit/Knight.glb" << paint;
            }
        }
    }
    void theVertexStageDeformsAsTheProcessorDoes() {
        QFETCH(const QString, model);
        QFETCH(const QString, paint);
        Project project = open({model, {}, {{"mode", "pbr"}, {"paint", "true"}}}).project;
        if (!paint.isEmpty()) {
            applyPaint(project, paint);
        }
        const OffscreenContext context;
        GlSpy::watch(QOpenGLContext::currentContext());
        Renderer renderer;
        View view = viewOf(project);
        const QImage atRest = renderer.picture(project, view);
        // Facets are turned by the skin and not worked out again, as an engine does with the export.
        Project reference = project;
        if (paint == "harden") {
            reference.scene = exported(project);
        }
        for (Scene* scene : {&project.scene, &reference.scene}) {
            const Clip clip = scene->clips.at(0);
            *scene = pose(*scene, clip, 0.4 * clip.seconds());
        }
        const QImage expected = renderer.picture(reference, view);
        view.playing = true;
        const double error = compare(renderer.picture(project, view), expected).mean;
        qInfo("%.2f of 255", error);
        QVERIFY(error < 0.1 && compare(atRest, expected).mean > 5);
    }

    void aMaterialLeavesTextureUnitsToSpare() {
        for (const auto& [units, shared, samplers] :
             {std::tuple(16, true, 7), std::tuple(16, false, 15), std::tuple(32, false, 16)}) {
            const OffscreenContext context;
            GlSpy& spy = GlSpy::watch(QOpenGLContext::currentContext());
            spy.pretendedUnits = units;
            Renderer renderer;
            const Project project = withEveryMap(shared);
            renderer.picture(project, viewOf(project));
            QCOMPARE(spy.mostSamplers, samplers);
            const QString said = renderer.takeWarnings().join('\n');
            QCOMPARE(said.contains("Coated") && said.contains("transmissionMap"), samplers == 15);
        }
    }

    void largeMeshesAndMapsArriveInSlices() {
        const Scratch scratch;
        User user({"shape:cube", {}, {{"antialiasing", "false"}}});
        const GlSpy& spy = watch(user);
        const QString map = scratch.write("wide.png", solidImage(0xff00ff00U, 2100));
        user.window().start(
            {"shape:terrain,size=900",
             {},
             {{"mode", "unlit"}, {"antialiasing", "false"}, {"material.color", "#fff"}, {"material.diffuseMap", map}}});
        QCOMPARE(user.picture().pixel(user.middle()), 0xff00ff00U);
        QVERIFY(spy.uploadedBytes > 40'000'000 && spy.largestUpload <= size_t{8} << 20U);
        const Geometry& terrain = *user.document().scene().meshes[0].geometry;
        QVERIFY(!terrain.quickToPaint());
        user.press("M");
        user.settle();
        QVERIFY(terrain.quickToPaint());
    }

    void thePictureSurvivesAChangeOfScale() {
        User user({"shape:cube", {}, {{"mode", "unlit"}, {"material.color", "#ff0000"}}});
        const auto setScale = [&](double scale) {
            QHighDpiScaling::setScreenFactor(user.window().screen(), scale);
            // What Qt sends when a window is dragged to another screen.
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
            QWindowSystemInterface::handleWindowDevicePixelRatioChanged<QWindowSystemInterface::SynchronousDelivery>(
                user.window().windowHandle());
#else
            QEvent change(QEvent::ScreenChangeInternal);
            QCoreApplication::sendEvent(&user.viewport().surface(), &change);
#endif
        };
        const auto restore = qScopeGuard([&] { setScale(1); });
        watch(user);
        setScale(1.5);
        // This paints the canvas, which is when Qt replaces its framebuffer.
        user.viewport().grabFramebuffer();
        const QImage picture = user.picture();
        QCOMPARE(picture.size(), user.viewport().size() * 1.5);
        QCOMPARE(picture.pixel(picture.rect().center()), 0xffff0000U);
    }

    void theDiagnosisNamesTheDriverAndNoticesAWrongPicture() {
        User user;
        user.trigger("actionSystemInformation");
        const auto& report = user.find<QPlainTextEdit>("report");
        User::waitFor([&] { return !report.toPlainText().isEmpty(); }, "the report");
        const QString said = report.toPlainText();
        QVERIFY2(said.contains("NVIDIA") && said.count(" right") == 7 && said.contains(" ms at ") &&
                     said.endsWith("none"),
                 qPrintable(said));

        const Scratch shaders;
        QVERIFY(QDir(shaders.path({})).mkdir("modes"));
        shaders.write("modes/lambert.glsl", QByteArray("vec3 shade() { return vec3(0.2); }\n"));
        const Run run =
            runFacetry({"--diagnose"}, {"env", "-u", "force_gl_renderer", "FACETRY_SHADERS=" + shaders.path({})});
        QVERIFY2(run.status == 1 && run.output.contains("WRONG: #333333 instead of #bcbcbc") &&
                     run.output.contains("software"),
                 qPrintable(run.output));
    }
};

FACETRY_SUITE("gpu_path", GpuPathTest)

} // namespace facetry::test

#include "gpu_path_test.moc"
