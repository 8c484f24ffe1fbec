#include "io/images/images.h"
#include "scene/animation/pose.h"
#include "scene/baking/outline_material.h"
#include "scene/material/texture_sampling.h"
#include "support/corner_colors.h"
#include "support/rigged_sample.h"

namespace facetry::test {

/// Outlines, wires and baked light, judged on the exported file.
class LookExportTest : public QObject {
    Q_OBJECT

    /// Triangles in the world.
    static Mesh facesOf(const Scene& scene, bool ofOutline) {
        Mesh mesh;
        for (const ColoredCorner& corner : coloredCornersOf(scene)) {
            if (isOutline(*corner.material) == ofOutline) {
                mesh.triangles.push_back(mesh.vertexCount());
                mesh.positions.emplace_back(corner.position);
            }
        }
        mesh.parts = {{Primitive::Triangles, 0, countOf(mesh.triangles)}};
        return mesh;
    }

    /// How far each corner of the hull is from the plane of the face that it stands for, which it must have reversed.
    static Range standOff(const Scene& scene) {
        const Mesh model = facesOf(scene, false);
        const Mesh hull = facesOf(scene, true);
        Range range{model.triangleCount() == hull.triangleCount() ? 1e9 : 0, 0};
        for (Index corner = 0; range.min > 0 && corner < model.triangles.size(); ++corner) {
            const glm::dvec3 normal = glm::normalize(model.areaVector(corner / 3));
            const double height =
                std::abs(glm::dot(normal, glm::dvec3(hull.positions[corner] - model.positions[corner / 3 * 3])));
            range = {std::min(range.min, glm::dot(normal, hull.areaVector(corner / 3)) < 0 ? height : 0),
                     std::max(range.max, height)};
        }
        return range;
    }

    static Project rig(const Scratch& scratch) {
        scratch.write("cape.png", solidImage(qRgb(200, 30, 30)));
        scratch.write("shield.png", solidImage(qRgb(30, 30, 200)));
        return open({scratch.write("rig.gltf", riggedSample())}).project;
    }

    static QString notesOn(const Project& project, const ExportOptions& options) {
        return (exportLosses(project, options) + exportCautions(project, options)).join('\n');
    }

private slots:
    void aMatcapHidesTheMapInTheExportToo() {
        Project plain = open({"shape:sphere", {}, {{"mode", "matcap"}}}).project;
        Project mapped = plain;
        mapped.scene.materials[0].map(MapKind::Diffuse).image = loadImage(dataPath("awkward/brick.png"));
        const auto colorsOf = [](const Project& project) {
            std::vector<glm::vec3> colors;
            const Scene scene = exported(project, "glb", {.look = {.light = true}});
            std::ranges::transform(coloredCornersOf(scene), std::back_inserter(colors), &ColoredCorner::color);
            return colors;
        };
        QVERIFY(colorsOf(mapped) == colorsOf(plain));
    }

    void glassStaysSeeThroughUnderBakedLight() {
        Project project = open({"shape:cube", {}, {{"mode", "pbr"}, {"material.metallic", "0"}}}).project;
        project.scene.materials[0].factors.transmission = 1;
        const Material glass = exported(project, "glb", {.look = {.light = true}}).materials.at(0);
        QVERIFY(glass.mode == Mode::Unlit && glass.alphaMode == AlphaMode::Blend && glass.opacity < 0.5F);
    }

    void copiedBackFacesReadBackSingleSidedFromAnyFormat() {
        const Project project = open({"shape:sphere"}).project;
        for (const char* extension : {"glb", "fbx", "obj", "dae", "ply"}) {
            QVERIFY2(exported(project, extension).materials.at(0).doubleSided, extension);
            QVERIFY2(!exported(project, extension, {.backFaces = BackFaces::Copy}).materials.at(0).doubleSided,
                     extension);
        }
    }

    void anOutlineStandsOffEveryFaceAndIsClosed_data() {
        QTest::addColumn<QString>("shape");
        QTest::addColumn<double>("stretch");
        QTest::newRow("cube") << "shape:cube" << 1.0;
        QTest::newRow("sphere") << "shape:sphere,density=6" << 1.0;
        QTest::newRow("stretched and mirrored cube") << "shape:cube" << -7.0;
    }
    void anOutlineStandsOffEveryFaceAndIsClosed() {
        QFETCH(const QString, shape);
        QFETCH(const double, stretch);
        Project project = whiteProject();
        project.look.toon.outlineColor = rgb(0x402010);
        addShape(project, "Shape", shape, Pose{{1, 2, 3}, {10, 20, 30}, {stretch, 1, 1}}.matrix());
        applyPaint(project, "harden");
        const Scene scene = exported(project, "glb", {.look = {.outline = 0.05}});
        const Range range = standOff(scene);
        qInfo("from %.3f to %.3f of the width", range.min / 0.05, range.max / 0.05);
        QVERIFY(range.min > 0.85 * 0.05 && range.max < 1.15 * 0.05);
        const Material& ink = scene.materials.back();
        QVERIFY(!ink.doubleSided && ink.mode == Mode::Unlit && isNear(ink.color, rgb(0x402010)));
        const Geometry hull(facesOf(scene, true));
        QVERIFY(hull.bounds().diagonal() > facesOf(scene, false).bounds().diagonal());
        for (Index corner = 0; corner < hull.mesh().triangles.size(); ++corner) {
            int faces = 0;
            hull.forEachTriangleOn(hull.edgeAfter(corner), [&](Index /*atLow*/, Index /*atHigh*/) { ++faces; });
            QCOMPARE(faces, 2);
        }
    }

    void instancesOfAnotherSizeGetTheSameWidth() {
        Project project = whiteProject();
        addShape(project, "Cube", "shape:cube");
        project.scene.nodes.push_back({"Large", NoIndex, 0, Pose{{20, 0, 0}, {}, {5, 5, 5}}.matrix()});
        project.scene.nodes.push_back({"Twin", NoIndex, 0, translation({-9, 0, 0})});
        const Scene scene = exported(project, "glb", {.look = {.outline = 0.1}});
        QVERIFY(scene.meshes.size() == 2 && standOff(scene).min > 0.099 && standOff(scene).max < 0.101);
    }

    void anOutlineFollowsSkinsAndMorphs() {
        const Scratch scratch;
        Scene scene = exported(rig(scratch), "glb", {.look = {.outline = 0.01}});
        scene.meshes[0].morphWeights = {1};
        for (const Clip& clip : scene.clips) {
            const Scene posed = pose(scene, clip, 0.2);
            const Geometry model(facesOf(posed, false));
            const Mesh hull = facesOf(posed, true);
            QCOMPARE(hull.triangleCount(), model.mesh().triangleCount());
            for (const glm::vec3& position : hull.positions) {
                const double distance = model.bvh().nearest(model.mesh(), position).distance;
                QVERIFY(distance > 0.005 && distance < 0.015);
            }
        }
    }

    void aSecondExportReplacesTheOutline() {
        for (const QString extension : {"glb", "fbx", "obj", "dae"}) {
            const Scene first = exported(open({"shape:cube"}).project, extension, {.look = {.outline = 0.2}});
            QVERIFY2(!first.materials.back().doubleSided, qPrintable(extension));
            const Scene second = exported({first}, "glb", {.look = {.outline = 0.05}});
            QVERIFY2(trianglesOf(second) == 24 && second.materials.size() == 2, qPrintable(extension));
            QVERIFY(standOff(second).min > 0.049 && standOff(second).max < 0.051);
        }
    }

    void theWireHasTheColoursOfItsFormula() {
        constexpr double Width = 0.2;
        Project project = whiteProject();
        project.look.mode = Mode::Neon;
        project.look.wire = {.color = rgb(0x00ff80), .highlight = rgb(0xffffc0), .face = rgb(0x100030)};
        project.scene.add("Floor", floorMesh(1, 1), Pose{{}, {}, {3, 1, 1}}.matrix());
        const Scene scene = exported(project, "glb", {.look = {.wire = Width}});
        const Mesh& mesh = scene.meshes[0].mesh();
        QVERIFY(scene.materials[0].mode == Mode::Unlit && std::abs(areaOf(mesh) - 4) < 1e-5);
        for (int sample = 0; sample < 900; ++sample) {
            const glm::dvec2 place = (glm::dvec2(glm::ivec2(sample % 30, sample / 30)) + 0.3) / 15.0 - 1.0;
            const auto e = static_cast<float>(
                glm::smoothstep(0.0, Width, std::min(3 * (1 - std::abs(place.x)), 1 - std::abs(place.y))));
            const Wire& wire = project.look.wire;
            const glm::vec3 expected = e < 0.5F ? glm::mix(wire.highlight, wire.color, std::min(5 * e, 1.0F))
                                                : glm::mix(wire.color, wire.face, 2 * e - 1);
            const SurfacePoint under = scene.meshes[0].geometry->bvh().nearest(mesh, {place.x, 0, place.y});
            QVERIFY(isNear(glm::vec3(shownColorOf(scene.materials[0], tintAt(scene.materials[0], mesh, under))),
                           expected, 0.015));
        }
    }

    void eachInstanceGetsItsOwnLight() {
        Project project = whiteProject();
        project.look.mode = Mode::FlatPolygon;
        project.look.lighting = {
            glm::vec3(1), 0.1F, {{.type = LightType::Point, .position = {0, 3, 0}, .intensity = 0.8F}}};
        project.scene.add("Floor", floorMesh(1, 1));
        project.scene.nodes.push_back({"Twin", NoIndex, 0, translation({4, 0, 0})});
        for (const ExportColors colors : {ExportColors::Vertex, ExportColors::Texture}) {
            const Scene scene = exported(project, "glb", {.look = {true, colors}});
            QVERIFY(worstColor(scene, [](const glm::dvec3& place) {
                        return glm::vec3(0.1F + 0.8F * (place.x < 2 ? 1 : 0.6F));
                    }) < 0.004);
            QVERIFY(scene.materials[0].mode == Mode::Unlit &&
                    scene.meshes[0].mesh().colors().empty() == (colors == ExportColors::Texture));
            // Light that is baked is not baked again.
            QVERIFY(coloredCornersOf(exported({scene, project.look}, "glb", {.look = {true}}))[0].color ==
                    coloredCornersOf(scene)[0].color);
        }
    }

    void theRigSurvivesEveryOption() {
        const Scratch scratch;
        Project project = rig(scratch);
        project.look.mode = Mode::Neon;
        for (const LookBaking& look :
             {LookBaking{true}, {true, ExportColors::Texture, 64}, {.outline = 0.01, .wire = 0.1}}) {
            const Scene scene = exported(project, "glb", {.look = look});
            QVERIFY(scene.clips.size() == 2 && scene.skins.size() == 1 && scene.meshes[0].mesh().morphTargets == 1);
            QVERIFY(isNear(boundsOf(pose(scene, scene.clips[0], 1)).max,
                           boundsOf(pose(project.scene, project.scene.clips[0], 1)).max, 0.03));
        }
    }

    void whatDoesNotComeAlongIsNamed() {
        const Scratch scratch;
        const Project project = rig(scratch);
        QVERIFY(notesOn(project, {.look = {true}}).contains("will not change as it moves"));
        QVERIFY(!notesOn(open({"shape:cube"}).project, {.look = {true}}).contains("as it moves"));
        const QString inFbx =
            notesOn(project, {.format = exportFormatOf(".fbx"), .look = {.light = true, .outline = 0.1}});
        QVERIFY(inFbx.contains("cannot say that a material is unlit") && inFbx.contains("culls back faces"));
        QVERIFY(notesOn(project, {.format = exportFormatOf(".stl"), .look = {.outline = 0.1}})
                    .contains("the outline and the wire are left out"));
        Project glass = project;
        glass.scene.materials[0].opacity = 0.5F;
        QVERIFY(notesOn(glass, {.look = {.outline = 0.1}}).contains("get no outline"));
        QCOMPARE(facesOf(exported(glass, "glb", {.look = {.outline = 0.1}}), true).triangleCount(), 2U);
    }

    void aCancelledBakeWritesNothing() {
        const Scratch scratch;
        Progress progress;
        progress.cancel();
        const Project project = open({"shape:island"}).project;
        QCOMPARE(errorOf([&] {
                     exportModel(project, scratch.path("a.glb"), {.look = {true, ExportColors::Texture}}, progress);
                 }),
                 "Cancelled.");
        QVERIFY(scratch.files().isEmpty());
    }
};

FACETRY_SUITE("look_export", LookExportTest)

} // namespace facetry::test

#include "look_export_test.moc"
