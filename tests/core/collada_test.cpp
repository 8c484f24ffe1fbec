#include "io/support/files.h"
#include "scene/animation/pose.h"
#include "support/corner_colors.h"
#include "support/holed_plates.h"
#include "support/material_probe.h"

namespace facetry::test {

class ColladaTest : public QObject {
    Q_OBJECT

    static QString sample(const QString& name) { return dataPath("misread/conversions/" + name); }

    static Scene altered(const QString& name, const QList<std::pair<QByteArray, QByteArray>>& changes) {
        QByteArray text = readFile(sample(name));
        for (const auto& [from, to] : changes) {
            if (!text.contains(from)) {
                qFatal("The sample has no %s", from.constData());
            }
            text.replace(from, to);
        }
        const Scratch scratch;
        scratch.write("four-colours.png", readFile(sample("four-colours.png")));
        return openScene(scratch.write("a.dae", text));
    }

    static glm::dvec3 centreAt(const Scene& scene, Index clip, double seconds) {
        return boundsOf(pose(scene, scene.clips.at(clip), seconds)).centre();
    }

    static bool hasNode(const Scene& scene, const QString& name) {
        return std::ranges::count(scene.nodes, name, &Node::name) > 0;
    }

private slots:
    void holesAreLeftOpen() {
        QCOMPARE(trianglesOf(openScene(readerSample("plate-400-holes.dae"))), 4U + 400 * (12 + 2) - 2);
        for (const auto& [plates, holes] : {std::pair(1, 4000), std::pair(8000, 1)}) {
            const Scene scene = openScene(Scratch().write("a.dae", holedPlates(plates, holes)));
            const double side = std::ceil(std::sqrt(holes));
            QVERIFY(isNear(areaOf(scene.meshes[0].mesh()), plates * (side * side - holes / 4.0), 0.01));
            QVERIFY(worstDegrees(scene, [](const WorldCorner& /*corner*/) { return glm::dvec3(0, 0, 1); }) < 0.1);
        }
    }

    void aNodeIsWrittenWithOneGeometry() {
        const Scratch scratch;
        const QString path = write(open({readerSample("two-materials.obj")}).project, scratch.path("a.dae"));
        QCOMPARE(readFile(path).count("<instance_geometry"), 1);
        const Scene back = openScene(path);
        QVERIFY(trianglesColored(back, 0xff0000) == 1 && trianglesColored(back, 0x0000ff) == 1);
    }

    void namesAreThoseOfTheNameAttributes() {
        const Scene rig = openScene(sample("dae-bone-names.dae"));
        QVERIFY(hasNode(rig, "Hips") && hasNode(rig, "Spine") && rig.skins.size() == 1);
        QVERIFY(hasNode(openScene(sample("named-node.dae")), "Roof"));
    }

    void aShapeKeyIsAMorphTargetThatAClipCanDrive() {
        const QByteArray clip =
            "<library_animations><animation><source id='t'><float_array>0 2</float_array></source>"
            "<source id='w'><float_array>0 1</float_array></source>"
            "<sampler id='s'><input semantic='INPUT' source='#t'/><input semantic='OUTPUT' source='#w'/></sampler>"
            "<channel source='#s' target='Cube-weights(0)'/></animation></library_animations>";
        for (const QByteArray instance :
             {"<instance_geometry url='#Cube-mesh' old", "<instance_controller url='#Cube-morph' old"}) {
            const Scene scene =
                altered("dae-shape-key.dae", {{"<library_images/>", clip}, {"<instance_geometry url", instance}});
            QCOMPARE(trianglesOf(scene), 12U);
            const Mesh& mesh = scene.meshes[0].mesh();
            const auto offsets = mesh.attributes.offsets<glm::vec3>({Meaning::Position, 0, 0});
            for (Index vertex = 0; vertex < mesh.vertexCount(); ++vertex) {
                QVERIFY(isNear(offsets[vertex], {2 * mesh.positions[vertex].x, 0, 0}));
            }
            QCOMPARE(scene.meshes[0].kept[u"extras"][u"targetNames"][0].toString(), "Wide");
            QCOMPARE(scene.clips.at(0).curves[0].at(1, false), std::vector{0.5});
        }
    }

    void eachNamedClipIsOneOfItsOwn() {
        const Scene scene = openScene(sample("dae-named-clips.dae"));
        QCOMPARE(scene.clips.size(), 2U);
        QVERIFY(scene.clips[0].name == "Idle" && scene.clips[0].seconds() == 1);
        QVERIFY(scene.clips[1].name == "Run" && scene.clips[1].seconds() == 2);
        QVERIFY(isNear(centreAt(scene, 0, 1), {1, 0, 0}) && isNear(centreAt(scene, 1, 1), {0, 0.5, 0}));
        const Scene part = altered("dae-named-clips.dae", {{R"(start="0" end="2")", R"(start="1" end="1.5")"}});
        QVERIFY(part.clips[1].seconds() == 0.5 && isNear(centreAt(part, 1, 0), {0, 0.5, 0}));
    }

    void keysStepCurveAndTurnAsTheySay() {
        const Scene steps = openScene(sample("dae-step-keys.dae"));
        QVERIFY(isNear(glm::dvec3(centreAt(steps, 0, 0.25).x, centreAt(steps, 0, 0.75).x, centreAt(steps, 0, 1.5).x),
                       {0, 0, 3}));

        // Level handles at a third of the way give 3t^2 - 2t^3.
        const QByteArray handles =
            "<source id='in'><float_array>0 0 0.66667 1</float_array></source>"
            "<source id='out'><float_array>0.33333 0 1 1</float_array></source><sampler id='a-s'>"
            "<input semantic='IN_TANGENT' source='#in'/><input semantic='OUT_TANGENT' source='#out'/>";
        const Scene eased =
            altered("dae-named-clips.dae", {{"LINEAR LINEAR", "BEZIER BEZIER"}, {R"(<sampler id="a-s">)", handles}});
        QVERIFY(isNear(centreAt(eased, 0, 0.25).x, 0.15625, 1e-3));

        const Scene spun = altered("dae-named-clips.dae", {{"Card/t.X", "Card/rz.ANGLE"},
                                                           {R"("a-v-a" count="2">0 1)", R"("a-v-a" count="2">0 360)"}});
        QVERIFY(isNear(boundsOf(pose(spun, spun.clips[0], 0.125)).max.x, std::sqrt(2.0), 1e-3));
    }

    void samplersWrapAndFilter() {
        QVERIFY(openScene(sample("dae-mirrored-wrap.dae")).materials[0].map(MapKind::Diffuse).sampling.wrapU ==
                Wrap::Mirror);
        const Scene scene =
            altered("dae-mirrored-wrap.dae", {{"MIRROR</wrap_s>", "CLAMP</wrap_s><magfilter>NEAREST</magfilter>"}});
        const Sampling& sampling = scene.materials[0].map(MapKind::Diffuse).sampling;
        QVERIFY(sampling.wrapU == Wrap::Clamp && sampling.filter == Filter::Pixelated);
    }

    void transparencyFollowsItsMode() {
        for (const auto& [mode, opacity] :
             {std::pair("A_ONE", 0.5F * 0.8F), std::pair("A_ZERO", 1 - 0.5F * 0.8F),
              std::pair("RGB_ZERO", 1 - 0.25F * 0.8F), std::pair("RGB_ONE", 0.25F * 0.8F)}) {
            const QByteArray stated =
                QByteArray("<transparent opaque='") + mode +
                "'><color>.25 .25 .25 .5</color></transparent><transparency><float>0.8</float></transparency></lambert>";
            QVERIFY2(isNear(altered("dae-named-clips.dae", {{"</lambert>", stated}}).materials[0].opacity, opacity),
                     mode);
        }
        const Scratch scratch;
        QVERIFY(readFile(write(open({sample("to-dae-blended-texture.glb")}).project, scratch.path("a.dae")))
                    .contains("<transparent"));
    }
};

FACETRY_SUITE("collada", ColladaTest)

} // namespace facetry::test

#include "collada_test.moc"
