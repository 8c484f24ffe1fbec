#include "io/formats/gltf/read/gltf_reader.h"
#include "io/support/files.h"
#include "scene/model/measure.h"
#include "support/gltf_sample.h"
#include "support/rigged_sample.h"
#include "support/suite.h"

namespace facetry::test {

class GltfFilesTest : public QObject {
    Q_OBJECT

    static size_t flatTriangles(const Scene& scene) {
        size_t flat = 0;
        for (const Placement& placement : scene.placements()) {
            const Mesh& mesh = placement.geometry->mesh();
            for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
                const glm::vec3 face = glm::normalize(mesh.areaVector(triangle));
                flat += std::ranges::all_of(mesh.triangle(triangle),
                                            [&](Index vertex) { return isNear(mesh.normals()[vertex], face, 1e-3); })
                            ? 1
                            : 0;
            }
        }
        return flat;
    }

private slots:
    void onceMisreadFiles_data() {
        QTest::addColumn<QStringList>("row");
        for (const QStringList& row : readTable(dataPath("misread/gltf/expected.tsv"))) {
            QTest::newRow(qPrintable(row[0])) << row;
        }
    }
    /// The pictures test has the colours.
    void onceMisreadFiles() {
        QFETCH(QStringList, row);
        const Loaded loaded = open({dataPath("misread/gltf/" + row[0])});
        const Scratch scratch;
        const Scene flattened = openScene(write(loaded.project, scratch.path("a.obj")));
        for (const Scene& scene : {loaded.project.scene, flattened}) {
            QCOMPARE(trianglesOf(scene), row[1].toULong());
            const Box bounds = boundsOf(scene);
            const QStringList expected = row[2].split(' ', Qt::SkipEmptyParts);
            for (int at = 0; at < expected.size(); ++at) {
                QVERIFY(isNear((at < 3 ? bounds.min : bounds.max)[at % 3], expected[at].toDouble(),
                               0.002 * bounds.diagonal()));
            }
        }
        if (!row[4].isEmpty()) {
            QCOMPARE(flatTriangles(flattened), row[4].toULong());
        }
        QCOMPARE(loaded.warnings.join(' ').contains("KTX2"), row[0].startsWith("ktx2"));
        QCOMPARE(loaded.warnings.size(), row[0].startsWith("ktx2") ? 1 : 0);
    }

    void aMaterialsNameIsNotSpecial() {
        const Material material = openScene(dataPath("misread/gltf/named-default-material.gltf")).materials.at(0);
        QVERIFY(isNear(material.color, {1, 0, 0}) && material.opacity == 0.5F && material.translucent());
    }

    void anotherSceneCanBeChosen() {
        LoadRequest request{dataPath("misread/gltf/two-scenes.gltf")};
        request.stage = "1";
        QVERIFY(isNear(boundsOf(open(request).project.scene).min, {5, 0, 0}));
        request.stage = "2";
        QVERIFY_THROWS_EXCEPTION(UsageError, open(request));
    }

    void aKtx2TextureShowsItsFallback() {
        const Scratch scratch;
        scratch.write("a.ktx2", QByteArray("\xABKTX 20\xBB\r\n\x1A\n"));
        scratch.write("a.png", solidImage(0xff336699));
        const QByteArray text = GltfSample()
                                    .set(R"("images": [{"uri": "a.ktx2"}, {"uri": "a.png"}],
            "textures": [{"source": 1, "extensions": {"KHR_texture_basisu": {"source": 0}}}],
            "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}])")
                                    .text();
        const Loaded loaded = open({scratch.write("a.gltf", text)});
        QCOMPARE(loaded.warnings, QStringList());
        QCOMPARE(loaded.project.scene.materials[0].map(MapKind::Diffuse).image->pixels().pixel(0, 0), 0xff336699);
    }

    void aWrongValueIsNamedByItsPlace_data() {
        QTest::addColumn<QByteArray>("members");
        QTest::addColumn<QString>("place");
        const auto add = [](const char* members, const char* place) {
            QTest::newRow(place) << QByteArray(members) << place;
        };
        add(R"("skins": [{"joints": [2, 9]}])", "skins[0].joints");
        add(R"("skins": [{"joints": [2], "inverseBindMatrices": 0}])", "skins[0].inverseBindMatrices");
        add(R"("animations": [{"samplers": [{"input": 8, "output": 9}], "channels": [{"sampler": 0, "target": {"node": 0, "path": "rotation"}}]}])",
            "animations[0].samplers.output");
        add(R"("meshes": [{"primitives": [{"attributes": {"POSITION": 99}}]}])", "meshes[0].POSITION");
        add(R"("meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 7}]}])", "meshes[0].mode");
        add(R"("nodes": [{}, {}, {}, {"matrix": [1, 2]}])", "nodes[3].matrix");
        add(R"("scenes": [{"nodes": [5]}])", "scenes[0].nodes");
    }
    void aWrongValueIsNamedByItsPlace() {
        QFETCH(QByteArray, members);
        QFETCH(QString, place);
        const QString message = errorOf([&] { open({Scratch().write("bad.gltf", riggedSample(members))}); });
        QVERIFY2(message.contains("bad.gltf: " + place), qPrintable(message));
    }

    void everyTruncationIsRefused() {
        const Scratch scratch;
        const QByteArray text = riggedSample().trimmed();
        const QByteArray binary =
            readFile(write(open({scratch.write("rig.gltf", text)}).project, scratch.path("rig.glb")));
        for (const QByteArray& bytes : {text, binary}) {
            for (qsizetype size = 0; size < bytes.size(); ++size) {
                // A block of exactly this size lets the sanitizer see a read past its end.
                std::vector<char> block(bytes.begin(), bytes.begin() + size);
                // A header that agrees with the cut leaves it to the checks of each range.
                if (const auto length = static_cast<quint32>(size); bytes == binary && size >= 12) {
                    std::memcpy(&block[8], &length, sizeof length);
                }
                const auto read = [&] {
                    GltfFile file(QByteArray::fromRawData(block.data(), size), {});
                    Progress progress;
                    readGltf(file, progress);
                };
                QVERIFY2(!errorOf(read).isEmpty(), qPrintable(QString::number(size)));
            }
        }
    }

    void damagedDracoDataIsAnErrorOrAWholeMesh() {
        const Scratch scratch;
        const QByteArray whole = readFile(dataPath("misread/gltf/draco.glb"));
        int refused = 0;
        for (qsizetype at = whole.indexOf("DRACO"); at < whole.size(); at += 9) {
            QByteArray bytes = whole;
            bytes[at] = static_cast<char>(~bytes[at]);
            const QString message =
                errorOf([&] { QVERIFY(isWellFormed(openScene(scratch.write("a.glb", bytes)).meshes.at(0).mesh())); });
            refused += message.contains("a.glb") ? 1 : 0;
        }
        QVERIFY(refused > 0);
    }
};

FACETRY_SUITE("gltf_files", GltfFilesTest)

} // namespace facetry::test

#include "gltf_files_test.moc"
