#include "editor/tools/whole_mesh.h"
#include "io/import/reload.h"
#include "scene/animation/pose.h"
#include "scene/paint/mode_to_paint.h"
#include "scene/steps/steps.h"
#include "support/corner_normals.h"
#include "support/rigged_sample.h"

namespace facetry::test {

/// Aims through formats, modes, documents, edits and rigs.
class CarriedAimsTest : public QObject {
    Q_OBJECT

    static constexpr double Degrees = 0.2;

    static glm::dvec3 fromBelow(const WorldCorner& corner) { return corner.position - glm::dvec3(0, -3, 0); }
    static Project ball(const QString& input = "shape:sphere,density=12") {
        return painted(input, {"radial,center=0:-3:0"});
    }

    static ExportOptions withBackFaces(BackFaces which) {
        ExportOptions options;
        options.backFaces = which;
        return options;
    }

private slots:
    void everyFormatWithNormalsGetsThem() {
        for (const Format* format : exportFormats()) {
            if (format->writer->holds.surfaces) {
                QVERIFY2(worstDegrees(exported(ball(), format->extension), fromBelow) < Degrees, format->extension);
            }
        }
    }

    void aimsAloneAddNoRawWeights() { QCOMPARE(exported(ball()).meshes[0].mesh().uvSetCount(), 1U); }

    void blendedKeepsThemAndFlatModesGiveEachFaceTheirMean() {
        Project cube = painted("shape:cube", {"radial,center=0:-3:0"});
        cube.look.mode = Mode::Blended;
        QVERIFY(worstDegrees(exported(cube), fromBelow) < Degrees);
        const auto meanOfSide = [](const WorldCorner& corner) {
            glm::dvec3 sum(0);
            for (int index = 0; index < 8; ++index) {
                const glm::dvec3 position = Box{glm::dvec3(-1), glm::dvec3(1)}.corner(index);
                sum += glm::dot(position, corner.face) > 0 ? glm::normalize(fromBelow({position})) : glm::dvec3(0);
            }
            return sum;
        };
        cube.look.mode = Mode::FlatPolygon;
        QVERIFY(worstDegrees(exported(cube), meanOfSide) < Degrees);
        Progress progress;
        turnModeIntoPaint(cube, {}, progress);
        cube.look.mode = Mode::BlinnPhong;
        QVERIFY(worstDegrees(exported(cube), meanOfSide) < Degrees);
    }

    void aDocumentHoldsThemAndTheChoiceOfBackFaces() {
        const Scratch scratch;
        Project project =
            painted("shape:cube", {"soften,amount=0.3", "transfer,from=shape:cube,amount=0.4", "radial,amount=0.2"});
        project.exporting = {.backFaces = BackFaces::Aimed};
        save(project, scratch.path("a.facetry"));
        const Project read = open({scratch.path("a.facetry")}).project;
        QVERIFY(!project.scene.meshes[0].paint.aims().byCorner().empty());
        QVERIFY(read.scene.meshes[0].paint == project.scene.meshes[0].paint && read.exporting == project.exporting);
    }

    void stepsCarryThem() {
        for (const auto& [step, degrees] :
             {std::pair(stepOf("facet", "triangles"), Degrees), std::pair(stepOf("simplify", "150"), 1.5)}) {
            Project project = ball();
            Progress progress;
            takeStep(project, step, {}, progress);
            QVERIFY(project.scene.meshes[0].mesh() != ball().scene.meshes[0].mesh());
            QVERIFY(worstDegrees(exported(project), fromBelow) < degrees);
        }
    }

    void aReloadCarriesThemEvenIfTheTransformWasApplied() {
        const Scratch scratch;
        Project source = open({"shape:terrain,size=9"}).project;
        source.scene.nodes[0].transform = Pose{{0, 1, 0}, {50, 0, 30}}.matrix();
        const QString path = write(source, scratch.path("land.glb"));
        const Project work = ball(path);

        Mesh applied = source.scene.meshes[0].mesh();
        for (glm::vec3& position : applied.positions) {
            position = transformPoint(source.scene.nodes[0].transform.matrix(), position);
        }
        source.scene.meshes[0].geometry = freeze(applied);
        source.scene.nodes[0].transform = {};
        Progress progress;
        QVERIFY(worstDegrees(exported(reload(work, write(source, path), progress).project), fromBelow) < Degrees);
    }

    void aSkinTurnsThem() {
        const Scratch scratch;
        const Project rig = painted(scratch.write("rig.gltf", riggedSample()), {"directional,direction=0:1:0"});
        const auto tipped = [](Scene scene) {
            // Hips holds all the rest.
            scene.nodes[2].transform = Pose{{0, 0, 0}, {90, 0, 0}}.matrix();
            return scene;
        };
        const auto forward = [](const WorldCorner&) { return glm::dvec3(0, 0, 1); };
        QVERIFY(worstDegrees(tipped(exported(rig)), forward) < Degrees);
        QVERIFY(worstDegrees(exported({frozen(tipped(rig.scene)), rig.look}), forward) < Degrees);

        // Where a file stands in a pose, that is where the direction holds.
        Project standing = open({scratch.path("rig.gltf")}).project;
        standing.scene.nodes[0].transform = Pose{{0, 0, 0}, {40, 0, 0}}.matrix();
        QVERIFY(
            worstDegrees(exported(painted(write(standing, scratch.path("bent.glb")), {"directional,direction=0:0:1"})),
                         forward) < Degrees);
    }

    void whatIsAimedInAPoseHoldsInThatPose() {
        const Scratch scratch;
        Project rig = open({scratch.write("rig.gltf", riggedSample())}).project;
        const auto bent = [](Scene scene) {
            scene.nodes[0].transform = Pose{{0, 0, 0}, {70, 20, 0}}.matrix();
            scene.meshes[0].morphWeights = {1};
            return scene;
        };
        Progress progress;
        paintShown(rig, {bent(rig.scene)}, {}, {toolNamed("directional")}, progress);
        rig.look.paint = true;
        const auto up = [](const WorldCorner&) { return glm::dvec3(0, 1, 0); };
        QVERIFY(worstDegrees(bent(exported(rig)), up) < Degrees && worstDegrees(exported(rig), up) > 30);
    }

    void aMorphTurnsThemEvenIfItHadNoNormals() {
        const Scratch scratch;
        Project source = open({"shape:quad"}).project;
        Mesh mesh = source.scene.meshes[0].mesh();
        mesh.morphTargets = 1;
        // It turns the quad by a right angle about X.
        std::ranges::transform(mesh.positions, mesh.edit<glm::vec3>({Meaning::Position, 0, 0}).begin(),
                               [](const glm::vec3& position) { return glm::vec3(0, -position.y, position.y); });
        std::ranges::fill(mesh.edit<glm::vec3>({Meaning::Normal}), glm::vec3(0, 0, 1));
        source.scene.meshes[0].geometry = freeze(mesh);
        const QString path = write(source, scratch.path("flap.glb"));
        QVERIFY(!openScene(path).meshes[0].mesh().attributes.has({Meaning::Normal, 0, 0}));

        Scene scene = exported(painted(path, {"directional,direction=1:1:0"}));
        scene.meshes[0].morphWeights = {1};
        QVERIFY(worstDegrees(scene, [](const WorldCorner&) { return glm::dvec3(1, 0, 1); }) < Degrees);
    }

    void tangentsLieAcrossTheNewNormals() {
        Project project = painted("shape:quad", {"directional,direction=1:0:1"});
        Mesh mesh = project.scene.meshes[0].mesh();
        std::ranges::fill(mesh.edit<glm::vec3>({Meaning::Normal}), glm::vec3(0, 0, 1));
        std::ranges::fill(mesh.edit<glm::vec4>({Meaning::Tangent}), glm::vec4(1, 0, 0, -1));
        project.scene.meshes[0] = project.scene.meshes[0].replacedBy(mesh);
        const Scene scene = exported(project);
        const auto tangents = scene.meshes[0].mesh().attributes.get<glm::vec4>({Meaning::Tangent});
        QCOMPARE(std::ranges::count_if(tangents,
                                       [](const glm::vec4& tangent) {
                                           return isNear(tangent, glm::vec4(glm::normalize(glm::vec3(1, 0, -1)), -1));
                                       }),
                 4);
    }

    void backFacesAreCopiedWithTheSameNormals() {
        const Project leaf = painted("shape:quad", {"directional"});
        QVERIFY(exportCautions(leaf, {}).join(' ').contains("back faces"));
        for (const char* extension : {"glb", "fbx", "obj", "dae", "ply"}) {
            const Scene scene = exported(leaf, extension, withBackFaces(BackFaces::Copy));
            const std::vector<WorldCorner> corners = cornersOf(scene);
            QCOMPARE(corners.size(), 12U);
            QCOMPARE(std::ranges::count(corners, glm::dvec3(0, 0, -1), &WorldCorner::face), 6);
            QVERIFY2(worstDegrees(scene, [](const WorldCorner&) { return glm::dvec3(0, 1, 0); }) < Degrees, extension);
        }
        ExportOptions toFbx = withBackFaces(BackFaces::Copy);
        toFbx.format = exportFormatOf("a.fbx");
        QVERIFY(exportLosses(leaf, toFbx).join(' ').contains("single-sided"));
        const Project once{exported(leaf, "glb", withBackFaces(BackFaces::Copy))};
        QVERIFY(!once.scene.materials[0].doubleSided && exportCautions(leaf, withBackFaces(BackFaces::Copy)).isEmpty());
        QCOMPARE(trianglesOf(exported(once, "glb", withBackFaces(BackFaces::Copy))), 4U);
    }

    void aimedCopiesOnlyThoseMaterialsAndKeepsTheRig() {
        const Scratch scratch;
        const Project rig = painted(scratch.write("rig.gltf", riggedSample()), {"directional,material=Cloth"});
        Scene scene = exported(rig, "glb", withBackFaces(BackFaces::Aimed));
        QVERIFY(scene.meshes[0].mesh().triangleCount() == 4 && scene.meshes[1].mesh().triangleCount() == 2);
        scene.meshes[0].morphWeights = {1};
        const std::vector<WorldCorner> corners = cornersOf(pose(scene, scene.clips[1], 2));
        for (size_t corner = 0; corner < 6; ++corner) {
            QVERIFY(corners[corner].position == corners[6 + corner - corner % 3 + (3 - corner % 3) % 3].position);
        }
        QVERIFY(std::ranges::any_of(corners, [](const WorldCorner& corner) { return corner.position.z == 2; }));
    }
};

FACETRY_SUITE("carried_aims", CarriedAimsTest)

} // namespace facetry::test

#include "carried_aims_test.moc"
