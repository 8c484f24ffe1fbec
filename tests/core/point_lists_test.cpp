#include "io/support/files.h"
#include "scene/model/measure.h"
#include "support/suite.h"

namespace facetry::test {

class PointListsTest : public QObject {
    Q_OBJECT

    static QString sample(const QString& name) { return dataPath("misread/conversions/" + name); }

    static glm::vec3 bytesAt(const Mesh& mesh, Index vertex) {
        return linearToSrgb(glm::vec3(mesh.colors()[vertex])) * 255.0F;
    }

    static bool hasTheFourPoints(const Scene& scene) {
        return scene.meshes[0].mesh().positions ==
               std::vector<glm::vec3>{{0.5, 1.25, -2.5}, {1.5, 2.25, 3.5}, {-1.5, 0.75, 4.5}, {2.5, -3.25, 0.125}};
    }

private slots:
    void everySampleHasTheSamePoints() {
        for (const QString name : {"described-points.xyz", "quoted.xyz", "points.csv", "index-column.xyz", "cut.pts",
                                   "xyz-rgb-scalar.xyz", "xyz-normal-rgb.xyz", "xyz-16bit-rgb.xyz"}) {
            const Scene scene = openScene(sample(name));
            QVERIFY2(hasTheFourPoints(scene), qPrintable(name));
            if (const Mesh& mesh = scene.meshes[0].mesh(); name.contains("rgb") || name.endsWith("pts")) {
                QVERIFY2(isNear(bytesAt(mesh, 0), {255, 0, 0}, 0.1) && isNear(bytesAt(mesh, 3), {200, 100, 50}, 0.1),
                         qPrintable(name));
            }
        }
        QCOMPARE(openScene(sample("xyz-normal-rgb.xyz")).meshes[0].mesh().normals()[3], glm::vec3(0, 0, -1));
        QVERIFY(open({sample("cut.pts")}).warnings.join(' ').contains("announces 400 points, but holds 4"));
        QVERIFY(open({sample("described-points.xyz")}).warnings.join(' ').contains("Code"));
    }

    void anyOrderSeparatorAndExtensionWillDo_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("row");
        QTest::newRow("a.txt") << "Blue\tZ (m)\tY (m)\tX (m)\tRed\tGreen"
                               << "50\t%3\t%2\t%1\t200\t100";
        QTest::newRow("a.asc") << "# x y z r g b"
                               << "%1 %2 %3 200 100 50";
        QTest::newRow("a.csv") << "\"Point name\";X;Y;Z;R;G;B"
                               << "\"oak; old\";%1;%2;%3;200;100;50";
        QTest::newRow("label.txt") << ""
                                   << "P7 %1 %2 %3 200 100 50 255";
        QTest::newRow("scalar.xyz") << ""
                                    << "%1, %2, %3, 200, 100, 50, 0.5";
    }
    void anyOrderSeparatorAndExtensionWillDo() {
        QFETCH(const QString, header);
        QFETCH(const QString, row);
        QString text = header + '\n';
        for (const glm::vec3& point : std::vector(openScene(sample("points.csv")).meshes[0].mesh().positions)) {
            text += row.arg(point.x).arg(point.y).arg(point.z) + '\n';
        }
        const Scratch scratch;
        const Scene scene = openScene(
            scratch.write(QTest::currentDataTag(), (row.contains(';') ? text.replace('.', ',') : text).toUtf8()));
        QVERIFY(hasTheFourPoints(scene) && isNear(bytesAt(scene.meshes[0].mesh(), 0), {200, 100, 50}, 0.1));
    }

    void textThatIsNoListSaysSo() {
        const Scratch scratch;
        QVERIFY(errorOf([&] {
                    open({scratch.write("read me.txt", QByteArray("Thanks for buying 3 trees.\n"))});
                }).contains("no line holds a point"));
        QVERIFY(errorOf([&] {
                    open({scratch.write("a.csv", QByteArray("x,y,z\n1,2,3\n4,five,6\n7,8,9\n"))});
                }).contains("Line 3"));
    }

    void aDamagedFirstPointIsNoTitle() {
        const Scratch scratch;
        for (const QByteArray& start : QByteArrayList{"x,y,z\nn/a", "x,y,z\n", "A scan\n?"}) {
            const QString path = scratch.write("a.csv", start + ",2,3\n4,5,6\n7,8,9\n1,1,1\n");
            QVERIFY2(errorOf([&] { open({path}); }).contains("Line 2"), start);
        }
    }

    void aSpreadsheetsErrorIsNoComment() {
        const Scratch scratch;
        const auto withRow = [&](const QByteArray& row) {
            return scratch.write("a.csv", "x,y,z\n1,2,3\n" + row + "\n4,5,6\n7,8,9\n");
        };
        for (const QByteArray& row : QByteArrayList{"#VALUE!,1,1", "2,#N/A,3", "2,3,#DIV/0!", "#NAME?,1,1"}) {
            QVERIFY2(errorOf([&] { open({withRow(row)}); }).contains("Line 3"), row);
        }
        QVERIFY(open({withRow("1,1,1.#INF")}).warnings.join(' ').contains("not a finite number"));
        QCOMPARE(openScene(withRow("#Careful! A note")).meshes[0].mesh().vertexCount(), 3U);
    }

    void aSpreadsheetsEmptyRowsAreNoPoints() {
        const Scratch scratch;
        const Scene scene = openScene(scratch.write("a.csv", QByteArray("x,y,z\n,,\n1,2,3\n,,\n4,5,6\n7,8,9\n,,\n")));
        QCOMPARE(scene.meshes[0].mesh().vertexCount(), 3U);
    }

    void offKeepsItsFaceColoursAndLargeFaces() {
        const Mesh mesh = openScene(sample("face-colours.off")).meshes[0].mesh();
        for (Index corner = 0; corner < 6; ++corner) {
            QVERIFY(isNear(bytesAt(mesh, mesh.triangles[corner]),
                           corner < 3 ? glm::vec3(255, 0, 0) : glm::vec3(0, 255, 0), 0.1));
        }
        QCOMPARE(trianglesOf(openScene(sample("no-edge-count.off"))), 2U);
        QString disc = "OFF 12 1 0\n";
        for (int corner = 0; corner < 12; ++corner) {
            disc += QString("%1 %2 0\n").arg(std::cos(corner * 0.5)).arg(std::sin(corner * 0.5));
        }
        const Scratch scratch;
        QCOMPARE(trianglesOf(openScene(scratch.write("a.off", disc.toUtf8() + "12 0 1 2 3 4 5 6 7 8 9 10 11\n"))), 10U);
    }
};

FACETRY_SUITE("point_lists", PointListsTest)

} // namespace facetry::test

#include "point_lists_test.moc"
