#include "io/import/reload.h"
#include "scene/model/measure.h"
#include "support/suite.h"

namespace facetry::test {

/// Objects of one name, as a model is saved again and again.
class TwinsTest : public QObject {
    Q_OBJECT

    /// A glTF file with the sample's rock at each place, and those places the only difference.
    static QString rocks(const Scratch& scratch, const QList<double>& places, const QString& name = "Rock") {
        Project project = open({"shape:sphere,density=3"}).project;
        project.scene.nodes.clear();
        const SceneMesh rock = std::exchange(project.scene.meshes, {}).at(0);
        for (const double x : places) {
            project.scene.meshes.push_back(rock);
            project.scene.meshes.back().name.clear();
            project.scene.add({name, NoIndex, countOf(project.scene.meshes) - 1, translation({x, 0, 0})});
        }
        return write(project, scratch.path("rocks.glb"));
    }

    static Project paintedAt(const QString& path, double x) {
        return open({.input = path, .paint = {parsePaintSpec(QString("harden,at=%1:0:0,radius=2").arg(x))}}).project;
    }

    static QList<double> paintedPlaces(const Scene& scene) {
        QList<double> places;
        for (const Placement& placement : scene.placements()) {
            if (!scene.meshes[placement.mesh].paint.fresh()) {
                places << std::round(roughBounds({&placement, 1}).centre().x);
            }
        }
        return places;
    }

    static Loaded reloaded(const Project& project, const QString& path) {
        Progress progress;
        return reload(project, path, progress);
    }

    static QString saved(const Project& project, const Scratch& scratch) {
        save(project, scratch.path("work.facetry"));
        return scratch.path("work.facetry");
    }

private slots:
    void paintFromADocumentStaysOnItsRock() {
        const Scratch scratch;
        for (const auto& [x, file, stays] :
             {std::tuple(3, "swapped", true), std::tuple(3, "second-only", true), std::tuple(-3, "second-only", false),
              std::tuple(3, "first-only", false)}) {
            const QString document = saved(paintedAt(dataPath("engines/twins.gltf"), x), scratch);
            const Loaded loaded =
                open({.input = dataPath(QString("engines/twins-%1.gltf").arg(file)), .paintFrom = document});
            QCOMPARE(paintedPlaces(loaded.project.scene), stays ? QList<double>{3} : QList<double>());
            QCOMPARE(loaded.warnings.join(' ').contains("Rock"), !stays);
        }
    }

    void paintAndEditsFollowTheirTwin_data() {
        QTest::addColumn<QList<double>>("places");
        QTest::addColumn<QList<double>>("painted");
        QTest::newRow("reordered") << QList<double>{10, 5, 0} << QList<double>{5};
        QTest::newRow("rotated") << QList<double>{5, 10, 0} << QList<double>{5};
        QTest::newRow("one added first") << QList<double>{-5, 0, 5, 10} << QList<double>{5};
        QTest::newRow("the first deleted") << QList<double>{5, 10} << QList<double>{5};
        QTest::newRow("moved") << QList<double>{0, 50, 10} << QList<double>{50};
        QTest::newRow("all moved") << QList<double>{100, 105, 110} << QList<double>{105};
        QTest::newRow("deleted, and another added") << QList<double>{0, 10, 20} << QList<double>();
    }

    void paintAndEditsFollowTheirTwin() {
        QFETCH(const QList<double>, places);
        QFETCH(const QList<double>, painted);
        const Scratch scratch;
        Project project = paintedAt(rocks(scratch, {0, 5, 10}), 5);
        project.scene.nodes[1].name = "Mine";
        const Scene scene = reloaded(project, rocks(scratch, places)).project.scene;
        QCOMPARE(paintedPlaces(scene), painted);
        for (const Node& node : scene.nodes) {
            QCOMPARE(node.name == "Mine", !scene.meshes[node.mesh].paint.fresh());
        }
    }

    void paintWaitsInTheDocumentForItsMesh() {
        const Scratch scratch;
        const Project start = paintedAt(rocks(scratch, {0, 5}, {}), 5);
        const Loaded without = reloaded(start, rocks(scratch, {0}, {}));
        QVERIFY(paintedPlaces(without.project.scene).isEmpty());
        QVERIFY2(without.warnings.join(' ').contains("24 triangles, at X 5 Y 0 Z 0"),
                 qPrintable(without.warnings.join(' ')));
        Project later = open({saved(without.project, scratch)}).project;
        later = reloaded(later, rocks(scratch, {0, 20}, {})).project;
        QVERIFY(paintedPlaces(later.scene).isEmpty());
        const Loaded back = reloaded(later, rocks(scratch, {5, 0, 20}, {}));
        QVERIFY(back.warnings.isEmpty() && back.project.source.keptPaint.empty());
        QCOMPARE(paintedPlaces(back.project.scene), QList<double>{5});
        QVERIFY(back.project.scene.meshes[0].paint == start.scene.meshes[1].paint);
    }

    void aDocumentWithoutSignaturesTellsItsTwinsApart() {
        const Scratch scratch;
        Project project = paintedAt(rocks(scratch, {0, 5}), 5);
        project.source.signatures.clear();
        QCOMPARE(paintedPlaces(reloaded(project, rocks(scratch, {5, 0})).project.scene), QList<double>{5});
    }
};

FACETRY_SUITE("twins", TwinsTest)

} // namespace facetry::test

#include "twins_test.moc"
