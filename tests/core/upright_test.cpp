#include "io/export/read_back.h"
#include "scene/animation/pose.h"
#include "support/corner_normals.h"
#include "support/rigged_sample.h"
#include "support/suite.h"

namespace facetry::test {

/// A model that is looked at with Z up stands in every format that says which way is up.
class UprightTest : public QObject {
    Q_OBJECT

    static bool isSameBox(const Box& found, const Box& expected) {
        return isNear(found.min, expected.min, 1e-4) && isNear(found.max, expected.max, 1e-4);
    }

    static Box stoodUp(const Box& box) {
        return {{box.min.x, box.min.z, -box.max.y}, {box.max.x, box.max.z, -box.min.y}};
    }

private slots:
    void theFileStandsAtRestAndInEveryClip_data() {
        QTest::addColumn<bool>("movedRoots");
        QTest::newRow("skinned") << false;
        QTest::newRow("with clips that move its roots") << true;
    }

    void theFileStandsAtRestAndInEveryClip() {
        QFETCH(const bool, movedRoots);
        const Scratch scratch;
        Project project =
            open({movedRoots ? scratch.write("rig.gltf", riggedSample()) : dataPath("rigged.dae")}).project;
        project.look.up = UpAxis::Z;
        const Scene& source = project.scene;
        for (const char* extension : {"glb", "fbx"}) {
            const Scene scene = exported(project, extension);
            QVERIFY2(isSameBox(boundsOf(scene), stoodUp(boundsOf(source))), extension);
            QCOMPARE(scene.clips.size(), source.clips.size());
            for (size_t clip = 0; clip < scene.clips.size(); ++clip) {
                QVERIFY2(isSameBox(boundsOf(pose(scene, scene.clips[clip], 1)),
                                   stoodUp(boundsOf(pose(source, source.clips[clip], 1)))),
                         extension);
            }
        }
    }

    void thePreviewShowsItAsTheViewDoes() {
        Project project = open({"shape:tree"}).project;
        project.look.up = UpAxis::Z;
        const Box bounds = boundsOf(project.scene);
        for (const Format* format : exportFormats()) {
            const bool saysUp = QStringList{"glb", "gltf", "fbx", "dae"}.contains(format->extension);
            QVERIFY2(isSameBox(boundsOf(exported(project, format->extension)), saysUp ? stoodUp(bounds) : bounds),
                     format->extension);
            Progress progress;
            const Project preview = exportAndReadBack(project, {format}, progress).project;
            QVERIFY2(isSameBox(boundsOf(preview.scene), bounds) && preview.look.up == UpAxis::Z, format->extension);
        }
    }
};

FACETRY_SUITE("upright", UprightTest)

} // namespace facetry::test

#include "upright_test.moc"
