#include "io/formats/sniff.h"
#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/worker.h"
#include "scene/model/measure.h"
#include "support/gltf_sample.h"
#include "support/suite.h"

#include <QStringEncoder>

namespace facetry::test {

/// Files that are valid, or as good as, however they were written.
class OrdinaryFilesTest : public QObject {
    Q_OBJECT

    /// Each holds a rectangle of 1.5 by 2.5.
    static QMap<QString, QByteArray> rectangles() {
        const QByteArray facets =
            "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1.5 0 0\nvertex 1.5 2.5 0\nendloop\nendfacet\n"
            "facet normal nan nan nan\nouter loop\nvertex 0 0 0\nvertex 1.5 2.5 0\nvertex 0 2.5 0\nendloop\nendfacet\n";
        const QByteArray body = "0 0 0\n1.5 0 0\n1.5 2.5 0\n0 2.5 0\n4 0 1 2 3\n";
        return {
            {"obj", "o wall\nv 0 0 0\nv 1.5 0 0\nv 1.5 2.5 0\nv 0 2.5 0\nf 1 2 3 4\n"},
            {"ply", "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
                    "element face 1\nproperty list uchar int vertex_indices\nend_header\n" +
                        body},
            {"stl", "solid wall\n" + facets + "endsolid wall\n"},
            {"off", "OFF\n4 1 0\n" + body},
            {"gltf", GltfSample().set(R"("nodes": [{"mesh": 0, "scale": [0.75, 1.25, 1]}])").text()},
            {"dae", readFile(dataPath("rectangle.dae"))}};
    }

    static void compareToRectangle(const QString& path) {
        const Loaded loaded = open({path});
        QCOMPARE(trianglesOf(loaded.project.scene), 2U);
        QVERIFY(isNear(boundsOf(loaded.project.scene).size(), {1.5, 2.5, 0}));
        QCOMPARE(loaded.warnings, QStringList());
    }

    template <typename... T> static QByteArray packed(QDataStream::ByteOrder order, T... values) {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        stream.setByteOrder(order);
        const auto put = [&](auto value) {
            stream.setFloatingPointPrecision(sizeof value == 8 ? QDataStream::DoublePrecision
                                                               : QDataStream::SinglePrecision);
            stream << value;
        };
        (put(values), ...);
        return bytes;
    }

private slots:
    void awkwardFiles_data() {
        QTest::addColumn<QStringList>("row");
        for (const QStringList& row : readTable(dataPath("awkward/expected.tsv"))) {
            QTest::newRow(qPrintable(row[0])) << row;
        }
    }
    void awkwardFiles() {
        QFETCH(QStringList, row);
        const Scene scene = openScene(dataPath("awkward/" + row[0]));
        QCOMPARE(trianglesOf(scene), row[1].toULong());
        QVERIFY(isNear(glm::dvec2(boundsOf(scene).size()), {row[2].toDouble(), row[3].toDouble()}));
        QCOMPARE(std::ranges::count_if(imagesOf(scene), &Image::found), row[4].toInt());
    }

    void thirdPartyModels_data() {
        if (modelsPath().isEmpty()) {
            QSKIP("FACETRY_MODELS is not set");
        }
        QTest::addColumn<QStringList>("row");
        for (const QStringList& row : readTable(modelsPath() + "/expected.tsv")) {
            QTest::newRow(qPrintable(row[0])) << row;
        }
    }
    void thirdPartyModels() {
        QFETCH(QStringList, row);
        const QString path = modelsPath() + '/' + row[0];
        const Scene scene = openScene(path);
        QCOMPARE(polygonsOf(scene), row[1].toULong());
        QCOMPARE(trianglesOf(scene), row[2].toULong());
        // Assimp reads these three wrongly or not at all.
        const bool comparable =
            !row[0].contains("UTF16") && !row[0].contains("igea") && !row[0].contains("point_cloud");
        if (const QString format = sniffFormat(path); comparable && QStringList{"obj", "ply", "stl"}.contains(format)) {
            compareWithAssimp(scene, path, format);
        }
    }

    void directReadersAgreeWithAssimp() {
        const Scratch scratch;
        for (const QString& path :
             {dataPath("reference/pebble.obj"), dataPath("reference/painted.ply"),
              dataPath("awkward/negative-indices.obj"), dataPath("awkward/binary-named-solid.stl"),
              scratch.write("a.stl", rectangles()["stl"])}) {
            compareWithAssimp(openScene(path), path, sniffFormat(path));
        }
    }

    void textIsReadHoweverItWasSaved_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        const auto all = rectangles();
        for (const QString& format : all.keys()) {
            const QByteArray text = all[format];
            const auto add = [&](const char* how, const QByteArray& bytes) {
                QTest::addRow("%s %s", qPrintable(format), how) << "model." + format << bytes;
            };
            const auto swapped = [&](const char* from, const char* to) { return QByteArray(text).replace(from, to); };
            add("clean", text);
            for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"}) {
                add(encoding, QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(QString(text)));
            }
            add("UTF-16 without a mark", QStringEncoder("UTF-16BE")(QString(text)));
            add("CRLF", swapped("\n", "\r\n"));
            add("CR", swapped("\n", "\r"));
            add("tabs", swapped(" ", "\t"));
            add("indented", "\n  " + swapped("\n", " \n\n\t "));
            add("no last line end", text.trimmed());
            add("Windows-1252", swapped("wall", "fa\xE7"
                                                "ade"));
            QTest::addRow("%s without extension", qPrintable(format)) << "model" << text;
            QTest::addRow("%s mislabelled", qPrintable(format)) << QString::fromUtf8("été 升/100% #1.3ds") << text;
            if (format != "gltf") {
                add("decimal commas", swapped("1.5", "1,5").replace("2.5", "2,5"));
                add("exponents", swapped("1.5", "+15E-1").replace("2.5", ".25e+01"));
            }
            if (format != "gltf" && format != "dae") {
                add("upper case", text.toUpper());
                add("lower case", text.toLower());
                add("comments", swapped("\n", " # note\n"));
            }
        }
    }
    void textIsReadHoweverItWasSaved() {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        compareToRectangle(Scratch().write(name, bytes));
    }

    void plyLinesMayHoldMoreThanTheHeaderDeclares() {
        const Scene scene = openScene(readerSample("longer-face-lines.ply"));
        QVERIFY(trianglesOf(scene) == 12 && isNear(areaOf(scene.meshes[0].mesh()), 2400.0));
        const Loaded longer = open({Scratch().write("a.ply", rectangles()["ply"].replace(" 0\n", " 0 7 7\n"))});
        QVERIFY(spans(longer.project.scene, {0, 0, 0}, {1.5, 2.5, 0}) && longer.warnings.join(' ').contains("declare"));
        // Several records on a line are no surplus.
        compareToRectangle(Scratch().write("a.ply", rectangles()["ply"].replace(" 0\n", " 0 ")));
    }

    void vrmlIsNamedWithWhatToExportInstead() {
        for (const char* name : {"a.wrl", "a.obj"}) {
            const QString error =
                errorOf([&] { open({Scratch().write(name, readFile(readerSample("two-pins.wrl")))}); });
            QVERIFY2(error.contains("VRML") && error.contains("GLB"), qPrintable(error));
        }
    }

    void numbersInEverySpelling() {
        for (const char* word : {"-1.5", "-1,5", "-15e-1", "-15-e1", "-1.5D+00", "-1.5f", "-.15E1", "-0001.50", "−1.5",
                                 "-1.5,", "-1.5#note"}) {
            QCOMPARE(parseNumber(word), -1.5);
        }
        for (const char* word : {"nan", "-NaN(ind)", "1.#INF00", "-1.#IND", "+inf", "1e999"}) {
            QVERIFY2(!std::isfinite(parseNumber(word).value_or(0)), word);
        }
        for (const char* word : {"", "1,234.5", "1,2,3", "1.5mm", "--1", "e5"}) {
            QVERIFY2(!parseNumber(word), word);
        }
    }

    void binaryStlWithAWrongCountOrTrailingBytes() {
        const auto record = [](float x, float y, float otherX) {
            return packed(QDataStream::LittleEndian, NAN, 9e9F, 0.0F, 0.0F, 0.0F, 0.0F, 1.5F, y, 0.0F, x + otherX, 2.5F,
                          0.0F, quint16{0});
        };
        const Scratch scratch;
        for (const quint32 count : {0U, 1U, 2U}) {
            for (const QByteArray& tail :
                 {QByteArray(), QByteArray("\r\n"), QByteArray(100, '\0'), QByteArray(120, 'x')}) {
                const QByteArray header =
                    QByteArray("solid part").leftJustified(80) + packed(QDataStream::LittleEndian, count);
                const Loaded loaded =
                    open({scratch.write("a.stl", header + record(1.5F, 0, 0) + record(0, 2.5F, 0) + tail)});
                QCOMPARE(areaOf(loaded.project.scene.meshes[0].mesh()), 1.5 * 2.5);
                QCOMPARE(trianglesOf(loaded.project.scene), 2U);
                QCOMPARE(loaded.warnings.size(), int{count != 2} + int{tail.startsWith('x')});
            }
        }
    }

    void aBinaryStlThatCountsAFewTooManyIsReadWithAWarning() {
        QByteArray bytes = readFile(dataPath("awkward/binary-named-solid.stl"));
        bytes[80] = 3;
        const Loaded loaded = open({Scratch().write("a.stl", bytes)});
        QCOMPARE(trianglesOf(loaded.project.scene), 1U);
        QVERIFY(loaded.warnings.join(' ').contains("cut off"));
    }

    void binaryPlyInBothOrdersWithDoublesStripsAndExtras() {
        for (const auto order : {QDataStream::LittleEndian, QDataStream::BigEndian}) {
            QByteArray bytes =
                QByteArray("ply\r\nformat binary_") + (order == QDataStream::BigEndian ? "big" : "little") +
                "_endian 1.0\r\nelement camera 1\r\nproperty list uchar short stuff\r\nelement vertex 4\r\nproperty double x\r\n"
                "property short quality\r\nproperty double y\r\nproperty double z\r\nproperty float red\r\nproperty float green\r\n"
                "property float blue\r\nelement tristrips 1\r\nproperty list int int vertex_indices\r\nend_header\r\n" +
                packed(order, quint8{1}, qint16{7});
            for (const int corner : {0, 1, 2, 3}) {
                bytes += packed(order, 32500000.01 + 1.5 * (corner & 1), qint16{3}, 5400000.13 + 2.5 * (corner >> 1),
                                0.0, 0.5F, 0.0F, 1.0F);
            }
            const Scratch scratch;
            const QString path = scratch.write("a.ply", bytes + packed(order, 5, 0, 1, 2, 3, -1));
            compareToRectangle(path);
            const Scene scene = openScene(path);
            const Mesh& mesh = scene.meshes[0].mesh();
            QVERIFY(isNear(boundsOf(scene).min, {32500000.01, 5400000.13, 0}, 1e-6));
            QVERIFY(mesh.areaVector(0).z > 0 && mesh.areaVector(1).z > 0);
            QVERIFY(isNear(mesh.colors()[0], {0.214041, 0, 1, 1}));
        }
    }

    void surveyCoordinatesKeepTheirShapeInEveryTextFormat() {
        const auto all = rectangles();
        for (const QString& format : all.keys()) {
            QString text = all[format];
            text.replace("1.5 2.5 0", "32500001.51 5400002.63 7").replace("1.5 0 0", "32500001.51 5400000.13 7");
            text.replace("0 2.5 0", "32500000.01 5400002.63 7")
                .replace(QRegularExpression("(?<!1 )0 0 0"), "32500000.01 5400000.13 7");
            if (format != "gltf") {
                const Scratch scratch;
                const QString path = scratch.write("far." + format, text.toUtf8());
                compareToRectangle(path);
                QVERIFY2(isNear(boundsOf(openScene(path)).min, {32500000.01, 5400000.13, 7}, 1e-6), qPrintable(format));
            }
        }
    }

    void aLargeObjIsTheSameOnSeveralCores() {
        // Enough text to be split, with negative indices and a material that carry across the split.
        QByteArray text = "usemtl stone\n";
        constexpr int Triangles = 30'000;
        for (int at = 0; at < Triangles; ++at) {
            text += QString("v %1 0 0\nv %1 1 0\nv %1 0 2\nf -3 -2 -1\n").arg(at).toUtf8();
        }
        const Scratch scratch;
        const Scene scene = openScene(scratch.write("a.obj", text));
        QCOMPARE(scene.materials.size(), 1U);
        QCOMPARE(areaOf(scene.meshes[0].mesh()), double{Triangles});
        QVERIFY(errorOf([&] {
                    openScene(scratch.write("b.obj", text + "f 1 2 x\n"));
                }).contains(QString("Line %1:").arg(4 * Triangles + 2)));
    }

    void objGroupsThatShareVerticesAreOneMesh() {
        const Scene scene = openScene(Scratch().write(
            "a.obj", QByteArray("v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 1\nv 5 0 0\nv 6 0 0\nv 5 1 0\n"
                                "g a\nusemtl x\nf 1 2 3\ng b\nusemtl y\nf 2 4 3\ng c\nf 5 6 7\nl 5 6 7\np 7\n")));
        QCOMPARE(scene.meshes.size(), 2U);
        QCOMPARE(scene.meshes[0].mesh().parts.size(), 2U);
        QCOMPARE(scene.meshes[1].mesh().loose.size(), 5U);
    }

private:
    /// The same corners, with the same attributes, whatever their order.
    static void compareWithAssimp(const Scene& scene, const QString& path, const QString& format) {
        Progress progress;
        const Scene theirs = importWithAssimp(path, format, progress).scene;
        QCOMPARE(polygonsOf(scene), polygonsOf(theirs));
        QCOMPARE(trianglesOf(scene), trianglesOf(theirs));
        const double size = boundsOf(scene).diagonal();
        // The position, normal, UV and colour of each corner, in order along one direction.
        using Corner = std::pair<double, glm::dmat4>;
        const auto cornersOf = [&](const Scene& read) {
            std::vector<Corner> corners;
            for (const Placement& placement : read.placements()) {
                const Mesh& mesh = placement.geometry->mesh();
                for (const Index vertex : mesh.hasPolygons() ? mesh.corners : mesh.triangles) {
                    const glm::dvec4 position =
                        placement.world * glm::dvec4(mesh.positions[vertex], 0) + placement.world[3];
                    const glm::dmat4 values(
                        glm::dvec4(glm::dvec3(position) / size, 0),
                        glm::dvec4(mesh.normals().empty() ? glm::vec3(0) : mesh.normals()[vertex], 0),
                        mesh.uvs().empty() ? glm::dvec4(0) : glm::dvec4(mesh.uvs()[vertex], 0, 0),
                        mesh.colors().empty() ? glm::vec4(0) : mesh.colors()[vertex]);
                    corners.emplace_back(glm::dot(values[0], {0.53, 0.31, 0.17, 0}), values);
                }
            }
            std::ranges::sort(corners, {}, &Corner::first);
            return corners;
        };
        const std::vector<Corner> expected = cornersOf(theirs);
        for (const Corner& own : cornersOf(scene)) {
            const auto alike = [&](const Corner& other) {
                const glm::dmat4 off = own.second - other.second;
                // Assimp makes no normals of its own. It keeps those of an STL file, which are often wrong.
                const bool hasNormal = other.second[1] != glm::dvec4(0) && format != "stl";
                const double normalOff = hasNormal ? glm::length(off[1]) : 0;
                return glm::length(off[0]) + normalOff + glm::length(off[2]) + glm::length(off[3]) < 1e-4;
            };
            QVERIFY2(std::any_of(std::ranges::lower_bound(expected, own.first - 1e-5, {}, &Corner::first),
                                 std::ranges::upper_bound(expected, own.first + 1e-5, {}, &Corner::first), alike),
                     qPrintable(path));
        }
    }
};

FACETRY_SUITE("ordinary_files", OrdinaryFilesTest)

} // namespace facetry::test

#include "ordinary_files_test.moc"
