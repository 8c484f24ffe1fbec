#include "geometry/math/transform.h"
#include "io/export/exporter.h"
#include "io/support/files.h"
#include "scene/model/measure.h"
#include "support/property.h"
#include "support/suite.h"

#include <clocale>

namespace facetry::test {

class ExportTest : public QObject {
    Q_OBJECT

    static void addFormats(const QStringList& formats) {
        QTest::addColumn<QString>("name");
        for (const QString& format : formats) {
            QTest::newRow(qPrintable(format)) << "my model." + format;
        }
    }

    /// Positive when every face is wound outward, whatever mirrors it.
    static double volumeOf(const Scene& scene) {
        double volume = 0;
        for (const Placement& placement : scene.placements()) {
            const Mesh& mesh = scene.meshes[placement.mesh].mesh();
            for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
                volume += glm::dot(mesh.areaVector(triangle), glm::dvec3(mesh.positions[mesh.triangle(triangle)[0]])) /
                          6 * std::abs(glm::determinant(placement.world));
            }
        }
        return volume;
    }

private slots:
    void shapeAndWindingSurvive_data() { addFormats({"glb", "gltf", "obj", "ply", "fbx", "dae", "stl"}); }
    void shapeAndWindingSurvive() {
        QFETCH(QString, name);
        Project project = open({"shape:cube"}).project;
        Scene& scene = project.scene;
        scene.nodes[0].transform = Pose{{1, 2, 3}, {10, 20, 30}, {-1, 2, 0.5}}.matrix();
        glm::dmat4 sheared = translation({9, 0, 0});
        sheared[1][0] = 0.5;
        scene.nodes.push_back({"Leaning\nv 9 9 9 <&>", 0, 0, sheared});
        scene.nodes.push_back({"Hidden", NoIndex, 0, translation({99, 0, 0}), false});
        const Scratch scratch;
        const Scene read = openScene(write(project, scratch.path(name)));
        QVERIFY(isNear(boundsOf(read).min, boundsOf(scene).min, 1e-4) &&
                isNear(boundsOf(read).max, boundsOf(scene).max, 1e-4));
        QVERIFY(std::abs(volumeOf(read) - 16) < 1e-3);
        const bool triangulated = name.endsWith("stl") || name.contains(".gl");
        QCOMPARE(polygonsOf(read), triangulated ? 24U : 12U);
        if (name.endsWith("glb") || name.endsWith("dae")) {
            QCOMPARE(read.meshes.size(), 1U);
        }
    }

    void surveyCoordinatesGoBack_data() { shapeAndWindingSurvive_data(); }
    void surveyCoordinatesGoBack() {
        QFETCH(QString, name);
        const Scratch scratch;
        const Box bounds =
            boundsOf(openScene(write(open({dataPath("awkward/survey-coordinates.obj")}).project, scratch.path(name))));
        QVERIFY(isNear(bounds.min, {32500000.01, 5400000.13, 0}) && isNear(bounds.size(), {1.5, 2.5, 0}));
    }

    void materialsAndTexturesSurvive_data() { addFormats({"glb", "gltf", "obj", "fbx", "dae"}); }
    void materialsAndTexturesSurvive() {
        QFETCH(QString, name);
        const Scratch scratch;
        Project project = open({"shape:quad",
                                {},
                                {{"material.diffuseMap", scratch.write("in/wall.png", solidImage(0xff336699))},
                                 {"material.color", "#ffffff"}}})
                              .project;
        project.scene.append(open({"shape:cube",
                                   {},
                                   {{"material.color", "#804020"},
                                    {"material.gloss", "50"},
                                    {"material.specular", "0.5"},
                                    {"material.opacity", "0.75"}}})
                                 .project.scene,
                             {});
        const Loaded loaded = open({write(project, scratch.path(name))});
        QCOMPARE(loaded.warnings, QStringList());
        const std::vector<Material>& materials = loaded.project.scene.materials;
        QCOMPARE(materials.size(), 2U);
        QCOMPARE(materials[0].map(MapKind::Diffuse).image->pixels().pixel(0, 0), 0xff336699);
        QVERIFY(isNear(materials[1].color, rgb(0x804020)));
        QVERIFY(isNear(glm::vec3(materials[1].gloss, materials[1].specular, materials[1].opacity), {50, 0.5, 0.75}));
        const Mesh& quad = loaded.project.scene.meshes[0].mesh();
        for (Index vertex = 0; vertex < quad.vertexCount(); ++vertex) {
            QVERIFY(
                isNear(quad.uvs(0)[vertex], {(1 + quad.positions[vertex].x) / 2, (1 - quad.positions[vertex].y) / 2}));
        }
    }

    void weightsAreReadBack_data() { addFormats({"glb", "gltf", "obj", "ply", "fbx", "dae"}); }
    void weightsAreReadBack() {
        QFETCH(QString, name);
        Project project = open({"shape:sphere,density=4"}).project;
        const auto expected = [](const Geometry& geometry, Index point) {
            return (geometry.pointPosition(point).y + 1) / 2;
        };
        SceneMesh& entry = project.scene.meshes[0];
        std::vector<float> weights(entry.geometry->points().count());
        for (Index point = 0; point < weights.size(); ++point) {
            weights[point] = expected(*entry.geometry, point);
        }
        entry.paint = Paint::ofWeights(*entry.geometry, weights);
        for (const auto& [written, source] :
             {std::pair(ExportWeights::Uv, "uv1"), std::pair(ExportWeights::Red, "red")}) {
            const Scratch scratch;
            const Loaded loaded = open(
                {write(project, scratch.path(name), {.weights = written}), {}, {}, {stepOf("weights-from", source)}});
            const bool held = written == ExportWeights::Red || !name.endsWith("obj");
            QCOMPARE(loaded.warnings.isEmpty(), held);
            const SceneMesh& read = loaded.project.scene.meshes[0];
            QVERIFY(read.mesh().colors().empty());
            for (Index point = 0; held && point < read.geometry->points().count(); ++point) {
                QVERIFY(isNear(read.paint.weights().meanAt(*read.geometry, point).weight(),
                               expected(*read.geometry, point), 1.0 / 255));
            }
        }
    }

    void bakedNormalsFollowTheFormula() {
        const Project project = open({"shape:cube", {}, {{"mode", "blended"}, {"blend", "0.25"}}}).project;
        const Scratch scratch;
        const Mesh baked = openScene(write(project, scratch.path("a.glb"))).meshes[0].mesh();
        const Mesh original =
            openScene(write(project, scratch.path("b.glb"), {.normals = ExportNormals::Original})).meshes[0].mesh();
        for (Index corner = 0; corner < 36; ++corner) {
            const glm::vec3 face = glm::normalize(baked.areaVector(corner / 3));
            const glm::vec3 soft = glm::normalize(baked.positions[baked.triangles[corner]]);
            QVERIFY(isNear(baked.normals()[baked.triangles[corner]], glm::normalize(glm::mix(soft, face, 0.25F))));
            QVERIFY(isNear(original.normals()[original.triangles[corner]], face));
        }
    }

    void anySceneKeepsItsTriangles() {
        const Scratch scratch;
        QVERIFY(holds([&] {
            const Project project = anyProject();
            const QString name = QString("a.") + exportFormats()[anyInt(0, 6)]->extension;
            REQUIRE(trianglesOf(openScene(write(project, scratch.path(name)))) == trianglesOf(project.scene));
        }));
    }

    void numbersIgnoreTheLocale() {
        SKIP_UNLESS_LINUX();
        const QLocale before;
        const auto restore = qScopeGuard([&] {
            QLocale::setDefault(before);
            static_cast<void>(std::setlocale(LC_NUMERIC, "C"));
        });
        QVERIFY(std::setlocale(LC_NUMERIC, "de_DE.UTF-8") != nullptr && *std::localeconv()->decimal_point == ',');
        QLocale::setDefault(QLocale::German);
        const Scratch scratch;
        const QByteArray text = readFile(write(open({dataPath("awkward/bom.obj")}).project, scratch.path("a.obj")));
        QVERIFY(text.contains("v 1.5 2.5 0\n") && !text.contains(','));
    }

    void anotherModelsTextureIsNotOverwritten() {
        const Scratch scratch;
        scratch.write("a_wall.png", QByteArray("someone else's"));
        const Project project =
            open({"shape:quad", {}, {{"material.diffuseMap", scratch.write("in/wall.png", solidImage(0xff336699))}}})
                .project;
        write(project, scratch.path("a.obj"));
        write(project, scratch.path("a.obj"));
        QCOMPARE(readFile(scratch.path("a_wall.png")), "someone else's");
        QCOMPARE(scratch.files(), (QStringList{"a.mtl", "a.obj", "a_wall.png", "a_wall_2.png"}));
    }

    void anotherModelsLibraryIsNotOverwritten() {
        const Scratch scratch;
        const QByteArray library = "newmtl oak\nKd 1 0 0\nnewmtl steel\nKd 0 0 1\n";
        scratch.write("props.mtl", library);
        const QString chair = scratch.write(
            "chair.obj", QByteArray("mtllib props.mtl\nusemtl oak\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"));
        const QString props = write(open({chair}).project, scratch.path("props.obj"));
        QCOMPARE(readFile(scratch.path("props.mtl")), library);

        // Its own library is replaced by the next export, until someone edits it.
        write(open({chair, {}, {{"material.color", "#00ff00"}}}).project, props);
        QCOMPARE(scratch.files(), (QStringList{"chair.obj", "props.mtl", "props.obj", "props_2.mtl"}));
        QVERIFY(isNear(openScene(props).materials[0].color, {0, 1, 0}));
        const QByteArray edited = readFile(scratch.path("props_2.mtl")) + "Ns 5\n";
        scratch.write("props_2.mtl", edited);
        write(open({chair}).project, props);
        QCOMPARE(readFile(scratch.path("props_2.mtl")), edited);

        // A renamed export keeps its library too.
        QVERIFY(QFile::rename(props, scratch.path("kept.obj")));
        write(open({"shape:cube"}).project, props);
        QVERIFY(isNear(openScene(scratch.path("kept.obj")).materials[0].color, {1, 0, 0}));
    }

    void aFailedExportLeavesNothing() {
        const Scratch scratch;
        scratch.write("a.mtl/in the way", QByteArray());
        QVERIFY(errorOf([&] { write(open({"shape:cube"}).project, scratch.path("a.obj")); }).contains("a.mtl"));
        QCOMPARE(scratch.files(), QStringList());
    }

    void lossesAreSaidBeforehand() {
        Project project = open({"shape:cube"}).project;
        QCOMPARE(exportLosses(project, {formatNamed("fbx")}), QStringList());
        project.scene.leftOut.animation = project.scene.leftOut.skinning = true;
        const QString losses = exportLosses(project, {formatNamed("obj"), {}, ExportWeights::Uv}).join(' ');
        QVERIFY(losses.contains("animation") && losses.contains("skinning") && losses.contains("weights"));
        const Project painted = open({"shape:sphere", {}, {}, {stepOf("weights-from", "angle")}}).project;
        QVERIFY(exportLosses(painted, {}).join(' ').contains("not baked"));
    }

    void theBunnySimplifiesWell() {
        if (modelsPath().isEmpty()) {
            QSKIP("FACETRY_MODELS is not set");
        }
        const Scratch scratch;
        const Project bunny = open({modelsPath() + "/classic/stanford-bunny.obj"}).project;
        const Scene simple =
            open({write(bunny, scratch.path("bunny.stl")), {}, {}, {stepOf("simplify", "500")}}).project.scene;
        QVERIFY(trianglesOf(simple) >= 400 && trianglesOf(simple) <= 500);
        QVERIFY(std::abs(areaOf(simple.meshes[0].mesh()) / areaOf(bunny.scene.meshes[0].mesh()) - 1) < 0.05);
        QVERIFY(isNear(boundsOf(simple).size(), boundsOf(bunny.scene).size(), 0.03 * boundsOf(bunny.scene).diagonal()));
    }
};

FACETRY_SUITE("export", ExportTest)

} // namespace facetry::test

#include "export_test.moc"
