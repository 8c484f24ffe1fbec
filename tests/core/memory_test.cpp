#include "geometry/mesh/attribute_values.h"
#include "support/corner_colors.h"
#include "support/suite.h"

#include <QRandomGenerator>

namespace facetry::test {

class MemoryTest : public QObject {
    Q_OBJECT

private slots:
    void bothFormsGiveTheSameAnswers() {
        QRandomGenerator random(7);
        for (int round = 0; round < 200; ++round) {
            const Index vertices = random.bounded(1, 40);
            std::vector<float> floats(size_t{vertices} * 3);
            for (Index moved = random.bounded(vertices); moved > 0; --moved) {
                floats[random.bounded(vertices * 3)] = static_cast<float>(random.bounded(3));
            }
            AttributeValues sparse(3, {});
            sparse.appendSparsely(floats);
            const AttributeValues dense(3, floats);
            const std::vector<Index> some{random.bounded(vertices), random.bounded(vertices), vertices - 1};
            QVERIFY(sparse.isSparse() && sparse == dense && sparse.expanded() == floats);
            QCOMPARE(sparse.gathered(some).expanded(), gatherFloats(floats, 3, some));
            QCOMPARE(sparse.isSameAt(some[0], some[1]), dense.isSameAt(some[0], some[1]));
            floats.resize(size_t{some[0]} * 3);
            sparse.resize(some[0], 0);
            sparse.compact();
            QCOMPARE(sparse.expanded(), floats);
        }
    }

    void hardeningKeepsMorphTargetsSmall() {
        constexpr Index Targets = 40;
        Mesh mesh = floorMesh(120, 1);
        std::ranges::fill(mesh.edit<glm::vec3>({Meaning::Normal}), glm::vec3(0, 1, 0));
        mesh.morphTargets = Targets;
        for (Index target = 0; target < Targets; ++target) {
            mesh.edit<glm::vec3>({Meaning::Position, 0, target})[size_t{target} * 300 + 150] = {0, 0.5, 0};
            mesh.edit<glm::vec3>({Meaning::Normal, 0, target});
        }
        const size_t denseBytes = mesh.byteSize();
        Project project = whiteProject();
        project.scene.add("Floor", std::move(mesh));
        const Scratch scratch;
        Project painted = open({write(project, scratch.path("floor.glb")), {}, {{"paint", "true"}}}).project;
        applyPaint(painted, "harden");
        const Scene scene = openScene(write(painted, scratch.path("hard.glb")));
        const Mesh& hard = scene.meshes[0].mesh();
        QVERIFY(hard.byteSize() < denseBytes / 5);
        // A vertex that rises tilts the four squares round it.
        const auto turns = hard.attributes.offsets<glm::vec3>({Meaning::Normal, 0, 7});
        const auto isTurned = [&](Index vertex) { return turns[vertex] != glm::vec3(0); };
        const auto turnedCorners = std::ranges::count_if(hard.triangles, isTurned);
        QVERIFY(turnedCorners >= 18 && turnedCorners <= 24);
    }

    void aLargeImageIsCheckedButNotKept() {
        const Scratch scratch;
        scratch.write("large.png", solidImage(0x80ff0000U, 4100));
        scratch.write("a.mtl", QByteArray("newmtl a\nmap_Kd large.png\n"));
        const Loaded loaded = open({scratch.write(
            "a.obj", QByteArray("mtllib a.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n"))});
        const ImagePtr image = loaded.project.scene.materials[0].map(MapKind::Diffuse).image;
        QVERIFY(loaded.warnings.isEmpty() && image->found() && !image->isDecoded());
    }
};

FACETRY_SUITE("memory", MemoryTest)

} // namespace facetry::test

#include "memory_test.moc"
