#include "gui/binary.h"
#include "support/corner_normals.h"
#include "support/rigged_sample.h"

namespace facetry::test {

/// What the shaders make of aims, against plain drawing of the normals that an export has.
class AimedPicturesTest : public QObject {
    Q_OBJECT

    static QImage picture(const QStringList& arguments) {
        return render(arguments + QStringList{"--set", "camera.position=2,1.5,4", "--set", "camera.target=0,0,0"},
                      "200x200");
    }

private slots:
    void everyLitModeDrawsWhatItExports_data() {
        QTest::addColumn<QString>("mode");
        for (const ModeInfo& info : allModes()) {
            if (info.model.lit) {
                QTest::newRow(info.name) << info.name;
            }
        }
    }
    void everyLitModeDrawsWhatItExports() {
        QFETCH(const QString, mode);
        const Scratch scratch;
        const QString baked = scratch.path("baked.glb");
        const QStringList plain{"shape:sphere,density=9", "--mode", mode, "--set", "material.specular=0"};
        const QStringList aimed = plain + QStringList{"--paint", "radial,center=2:0:-1,at=0:1:0,radius=1.6", "--paint",
                                                      "transfer,from=shape:cube,at=1:-1:1,radius=1.3,amount=0.8"};
        QCOMPARE(runFacetry(QStringList{"convert", "-o", baked} + aimed).status, 0);
        const bool smooth = modeInfo(modeNamed(mode).value()).normal == NormalSource::Shading;
        const QImage expected = picture({baked, "--mode", smooth ? mode : "blinn-phong"});
        const double mean = compare(picture(aimed), expected).mean;
        QVERIFY2(mean < 1 && compare(picture(plain), expected).mean > 4, qPrintable(QString::number(mean)));
    }

    void theyFollowASkinAndAMorph() {
        const Scratch scratch;
        Project rig = painted(scratch.write("rig.gltf", riggedSample()), {"radial,center=0:0:-1"});
        rig.scene.meshes[0].morphWeights = {1};
        rig.scene.nodes[0].transform = Pose{{0, 0, 0}, {30, 20, 0}}.matrix();
        save(rig, scratch.path("rig.facetry"));
        const QImage expected = picture({write(rig, scratch.path("rig.glb")), "--mode", "lambert"});
        QVERIFY(compare(picture({scratch.path("rig.facetry"), "--mode", "lambert"}), expected).within > 0.99);
    }

    void backsAreDrawnAsTheirCopiesWillBe() {
        const Scratch scratch;
        const QStringList tree{"shape:tree", "--paint", "envelope,material=Leaves,amount=0.8"};
        const QStringList copied = tree + QStringList{"--back-faces", "aimed"};
        QCOMPARE(runFacetry(QStringList{"convert", "-o", scratch.path("tree.glb")} + copied).status, 0);
        for (const char* mode : {"lambert", "gouraud"}) {
            const auto distant = [mode](const QStringList& model) {
                return render(model + QStringList{"--mode", mode});
            };
            const QImage expected = distant({scratch.path("tree.glb")});
            QVERIFY(compare(distant(copied), expected).mean < 0.5 && compare(distant(tree), expected).mean > 5);
        }
    }
};

FACETRY_SUITE("aimed_pictures", AimedPicturesTest)

} // namespace facetry::test

#include "aimed_pictures_test.moc"
