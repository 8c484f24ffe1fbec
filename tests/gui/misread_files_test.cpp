#include "gui/user.h"
#include "io/support/files.h"
#include "io/support/raw_names.h"
#include "io/support/zip_file.h"
#include "scene/model/measure.h"
#include "support/zip_writer.h"
#include "ui/workbench.h"

#include <QDir>
#include <QInputDialog>

#include <filesystem>

namespace facetry::test {

class MisreadFilesTest : public QObject {
    Q_OBJECT

    static QString sample(const QString& name) { return dataPath("misread/other/" + name); }

    /// The colour that most of the model has.
    static QRgb mainColor(const QStringList& arguments) {
        const QImage image = render(arguments + QStringList{"--mode", "unlit"}, "96x96");
        std::map<QRgb, int> counts;
        for (int at = 0; at < image.width() * image.height(); ++at) {
            ++counts[image.pixel(at % 96, at / 96)];
        }
        counts[image.pixel(0, 0)] = 0;
        return std::ranges::max_element(counts, {}, &std::pair<const QRgb, int>::second)->first;
    }

private slots:
    void aSignKeepsItsChecksBeforeAWallThatSharesItsMap() {
        const auto middleOf = [](const char* name) {
            const QImage picture = render({dataPath("engines/") + name, "--mode", "unlit", "--set",
                                           "camera.position=0,0,5", "--set", "camera.target=0,0,0"},
                                          "1280x720");
            return picture.copy(QRect(630, 350, 20, 20));
        };
        const QImage alone = middleOf("sign-alone.glb");
        const QImage beforeAWall = middleOf("sign-and-wall.glb");
        std::vector<int> greens;
        for (int at = 0; at < 400; ++at) {
            QVERIFY(distance(alone.pixel(at % 20, at / 20), beforeAWall.pixel(at % 20, at / 20)) <= 3);
            greens.push_back(qGreen(alone.pixel(at % 20, at / 20)));
        }
        QVERIFY(std::ranges::max(greens) - std::ranges::min(greens) > 200);
    }

    void everyRowHolds_data() {
        QTest::addColumn<QStringList>("row");
        for (const QStringList& row : readTable(sample("expected.tsv"))) {
            QTest::newRow(qPrintable(row[0])) << row;
        }
    }
    void everyRowHolds() {
        QFETCH(const QStringList, row);
        const Scene scene = openScene(sample(row[0]));
        QVERIFY(row[1].isEmpty() || trianglesOf(scene) == row[1].toULong());
        if (const QStringList numbers = row.value(2).split(' '); numbers.size() == 6) {
            for (int axis = 0; axis < 3; ++axis) {
                QVERIFY(isNear(boundsOf(scene).min[axis], numbers[axis].toDouble(), 1e-4) &&
                        isNear(boundsOf(scene).max[axis], numbers[axis + 3].toDouble(), 1e-4));
            }
        }
        if (const QStringList color = row.value(3).split(' '); color.size() == 3) {
            QVERIFY(distance(mainColor({sample(row[0])}), qRgb(color[0].toInt(), color[1].toInt(), color[2].toInt())) <=
                    6);
        }
        const Mesh& mesh = scene.meshes[0].mesh();
        for (Index corner = 0; corner < row.value(4).toUInt() * 3; ++corner) {
            const Polygon face = mesh.polygon(mesh.polygonOfTriangle(corner / 3));
            QVERIFY(mesh.normal(face) == glm::vec3(0) ||
                    isNear(mesh.normals()[mesh.triangles[corner]], mesh.normal(face), 1e-3));
        }
    }

    void whatTheRowsAlsoSayHolds() {
        const Scratch scratch;
        const Scene two = openScene(sample("two-textures.ply"));
        QVERIFY(two.meshes[0].mesh().parts.size() == 2 &&
                two.materials[1].map(MapKind::Diffuse).image->path == "green.png");
        for (const char* name : {"a.glb", "a.obj", "a.fbx"}) {
            QVERIFY(openScene(write(open({sample("mtl_bump.obj")}).project, scratch.path(name)))
                        .materials[0]
                        .map(MapKind::Normal)
                        .usable());
        }
        const Material constant = openScene(sample("constant-shading.dae")).materials[0];
        QVERIFY(constant.mode == Mode::Unlit && constant.color == glm::vec3(1, 0, 0));
        QVERIFY(distance(mainColor({sample("front-and-back-faces.dae"), "--set", "camera.position=0,0,-9"}),
                         qRgb(40, 80, 200)) <= 1);
        const Project art = open({sample("pixel-art.obj"), {}, {{"material.filter", "pixelated"}}}).project;
        QCOMPARE(openScene(write(art, scratch.path("art.glb"))).materials[0].map(MapKind::Diffuse).sampling.filter,
                 Filter::Pixelated);
        const Mesh holed = openScene(sample("polygon-with-hole.dae")).meshes[0].mesh();
        for (Index triangle = 0; triangle < holed.triangleCount(); ++triangle) {
            QVERIFY(glm::dot(holed.areaVector(triangle), glm::dvec3(holed.normal(holed.polygon(0)))) > 0);
        }
    }

    void mtlHasMetalAndUnlitMaterials() {
        const Scratch scratch;
        scratch.write("m.mtl", "newmtl gold\nPm 1\nPr 0.25\nnewmtl sign\nillum 0\n");
        const Scene scene = openScene(scratch.write(
            "a.obj", "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl gold\nf 1 2 3\nusemtl sign\nf 3 2 1\n"));
        QVERIFY(nearestGltf(scene.materials[0]).metallic == 1 && nearestGltf(scene.materials[0]).roughness == 0.25F &&
                scene.materials[1].mode == Mode::Unlit);
    }

    void visCamColoursHaveBlueInTheLowBits() {
        QByteArray bytes = readFile(sample("coloured.stl")).replace("COLOR=", "      ");
        for (qsizetype at = 133; at < bytes.size(); at += 50) {
            bytes[at] = static_cast<char>(bytes[at] | 0x80);
        }
        QVERIFY(isNear(openScene(Scratch().write("a.stl", bytes)).materials[0].color, glm::vec3(5, 10, 25) / 31.0F));
    }

    void aZipStaysInItsFolderAndWithinItsLimit() {
        const Scratch scratch;
        const QByteArray cube = readFile(sample("polypaint.obj"));
        const QString escaping = QString("facetry-%1.txt").arg(QCoreApplication::applicationPid());
        const QString zip = writeZip(
            scratch,
            {{"b.stl", readFile(sample("coloured.stl"))}, {"a/cube.obj", cube}, {"../" + escaping.toUtf8(), "x"}});
        QVERIFY(open({zip}).warnings.join(' ').contains("a/cube.obj was taken") && !QDir::temp().exists(escaping));
        User user;
        user.drop(user.window(), zip);
        user.dialog<QInputDialog>().setTextValue("b.stl");
        user.dialog<QInputDialog>().accept();
        user.settle();
        QCOMPARE(user.document().project().source.member, "b.stl");
        QVERIFY(errorOf([&] {
                    open({writeZip(scratch, {{"cube.obj", cube}, {"zeros", QByteArray(220'000'000, 0)}})});
                }).contains("limit"));
    }

    void aCrowdedZipGivesOnlyWhatItsModelNames() {
        const Scratch scratch;
        QList<std::pair<QByteArray, QByteArray>> entries{
            {"a.obj", "mtllib Paint.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl m\nf 1 2 3\n"},
            {"paint.mtl", "newmtl m\nmap_Kd green.png\n"},
            {"textures/green.png", readFile(sample("green.png"))}};
        for (int other = 0; other < 600; ++other) {
            entries.append({"notes/" + QByteArray::number(other) + ".txt", "x"});
        }
        const QString zip = scratch.path("würfel 立方体.zip");
        QVERIFY(QFile::rename(writeZip(scratch, entries), zip));
        QVERIFY(openScene(zip).materials[0].map(MapKind::Diffuse).usable());

        const Scratch unpacked;
        ZipFile(zip).unpackWithWhatItNames("a.obj", unpacked.path(""), Progress());
        QCOMPARE(QDir(unpacked.path("")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
                 (QStringList{"a.obj", "paint.mtl", "textures"}));
    }

    void unreadFormatsAreNamed() {
        const Scratch scratch;
        for (const auto& [name, start, said] :
             {std::tuple("a.usda", "#usda 1.0", "USD"), std::tuple("a.dat", "ISO-10303-21;", "STEP"),
              std::tuple("a.vox", "VOX 1", "MagicaVoxel"), std::tuple("a.blend", "BLENDER-v403", "Blender")}) {
            const QString path = scratch.write(name, QByteArray(start));
            QVERIFY2(errorOf([&] { open({path}); }).contains(QString(said) + " file, which"), name);
        }
    }

    void namesThatAreNotUtf8Open() {
        const Scratch scratch;
        const std::string folder = scratch.path("").toStdString() + '/';
        scratch.write("m.mtl", "newmtl m\nmap_Kd gr\xfcn.png\n");
        std::filesystem::copy_file(sample("green.png").toStdString(), folder + "gr\xfcn.png");
        const QString model = scratch.write("a.obj", "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl m\nf 1 2 3\n");
        QVERIFY(openScene(model).materials[0].map(MapKind::Diffuse).usable());
        std::filesystem::rename(model.toStdString(), folder + "w\xfcrfel.obj");
        const Run run = runFacetry({scratch.path("")}, {"sh", "-c", "exec $0 info $1/*.obj"});
        QVERIFY2(run.status == 0 && run.errors.isEmpty(), qPrintable(run.errors));
        const QString link = nameablePath(QByteArray::fromStdString(folder + "w\xfcrfel.obj"));
        QCOMPARE(suggestedPath({"dice.obj", link, {}}, ".glb"), scratch.path("dice.glb"));
        std::filesystem::remove_all(folder);
    }
};

FACETRY_SUITE("misread_files", MisreadFilesTest)

} // namespace facetry::test

#include "misread_files_test.moc"
