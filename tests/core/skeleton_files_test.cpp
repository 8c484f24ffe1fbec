#include "io/import/reload.h"
#include "io/support/files.h"
#include "scene/animation/adopt_clips.h"
#include "scene/animation/pose.h"
#include "scene/model/measure.h"
#include "support/suite.h"

namespace facetry::test {

class SkeletonFilesTest : public QObject {
    Q_OBJECT

    static QString sample(const QString& name) { return dataPath("misread/conversions/" + name); }

    static glm::dmat4 lastJointAt(const Scene& scene, double share) {
        const Clip& clip = scene.clips.back();
        return pose(scene, clip, clip.seconds() * share).worldTransforms()[scene.skins[0].joints.back()];
    }

    static bool isSameMotion(const Scene& actual, const Scene& expected) {
        return std::ranges::all_of(std::array{0.0, 0.5, 1.0}, [&](double share) {
            const glm::dvec4 tip(0.3, 1, 0, 1);
            return isNear(lastJointAt(actual, share) * tip, lastJointAt(expected, share) * tip, 1e-3);
        });
    }

private slots:
    void aClipWithoutAMeshStaysASkinAndAClip_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("FBX") << "fbx-clip-without-mesh.fbx";
        QTest::newRow("GLB") << "glb-clip-without-mesh.glb";
    }
    void aClipWithoutAMeshStaysASkinAndAClip() {
        QFETCH(const QString, name);
        const Project project = open({sample(name)}).project;
        QVERIFY(lastJointAt(project.scene, 0) != lastJointAt(project.scene, 0.5));
        const Scratch scratch;
        for (const char* file : {"a.glb", "a.gltf", "a.fbx"}) {
            const Scene read = openScene(write(project, scratch.path(file)));
            QVERIFY(read.meshes.empty() && read.skins.size() == 1 && countJoints(read) == 2 && read.clips.size() == 1);
            QVERIFY2(isSameMotion(read, project.scene), file);
        }
        QVERIFY(errorOf([&] { write(project, scratch.path("a.obj")); }).contains("nothing visible"));
    }

    void motionCaptureAndColladaOpenWithoutAMesh() {
        const Scratch scratch;
        const Scene captured = openScene(scratch.write(
            "a.bvh",
            QByteArray(
                "HIERARCHY\nROOT Hips\n{\nOFFSET 0 0 0\nCHANNELS 6 Xposition Yposition Zposition Zrotation Xrotation Yrotation\n"
                "End Site\n{\nOFFSET 0 1 0\n}\n}\nMOTION\nFrames: 2\nFrame Time: 1\n0 0 0 0 0 0\n5 0 0 0 0 0\n")));
        QVERIFY(captured.meshes.empty() && isNear(lastJointAt(captured, 1)[3], {5, 1, 0, 1}));

        QByteArray text = readFile(sample("dae-named-clips.dae"));
        const qsizetype instance = text.indexOf("<instance_geometry");
        text.remove(instance, text.indexOf("</node>") - instance)
            .replace(R"(name="Card")", R"(name="Card" type="JOINT")");
        const Scene joint = openScene(scratch.write("a.dae", text));
        QVERIFY(joint.meshes.empty() && isNear(lastJointAt(joint, 1)[3], {0, 1, 0, 1}));
    }

    void clipsGoOntoJointsOfTheSameNamesWhateverTheUnitAndTheAxes() {
        const Scene clips = openScene(sample("glb-clip-without-mesh.glb"));
        Scene character = clips;
        character.clips.clear();
        // The same skeleton in centimetres with Z up, and with a prefix.
        const glm::dquat toYUp = glm::angleAxis(-std::numbers::pi / 2, glm::dvec3(1, 0, 0));
        const Index top = character.skins[0].joints[0];
        Node& armature = character.nodes[character.nodes[top].parent];
        armature = {"Other", armature.parent, NoIndex,
                    armature.transform.matrix() * Trs{{}, toYUp, glm::dvec3(0.01)}.matrix()};
        for (const Index joint : character.skins[0].joints) {
            Trs trs = character.nodes[joint].transform.trs();
            trs.translation *= 100;
            character.nodes[joint].transform = trs;
            character.nodes[joint].name.prepend("rig:");
        }
        QCOMPARE(adoptClips(character, clips, "Walk").names.size(), 1);
        for (const double share : {0.0, 0.5, 1.0}) {
            QVERIFY(isNear(lastJointAt(character, share) * glm::dvec4(30, 100, 0, 1),
                           lastJointAt(clips, share) * glm::dvec4(0.3, 1, 0, 1), 1e-3));
        }
        Scene stranger = openScene("shape:cube");
        QVERIFY(adoptClips(stranger, clips, "Walk").names.isEmpty() && stranger.clips.empty());
    }

    void importedClipsOutliveSavingAndReloading() {
        const Scratch scratch;
        const Scene clips = openScene(sample("glb-clip-without-mesh.glb"));
        Project still{clips};
        still.scene.clips.clear();
        const QString model = write(still, scratch.path("a.glb"));
        Project project = open({model}).project;
        project.source.adoptedClips = adoptClips(project.scene, clips, "Walk").names;
        Progress progress;
        save(project, scratch.path("a.facetry"), model);
        const Scene again = reload(open({scratch.path("a.facetry")}).project, model, progress).project.scene;
        QVERIFY(again.clips.size() == 1 && isSameMotion(again, clips));
    }
};

FACETRY_SUITE("skeleton_files", SkeletonFilesTest)

} // namespace facetry::test

#include "skeleton_files_test.moc"
