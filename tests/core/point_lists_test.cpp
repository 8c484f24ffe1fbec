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

    void theSamplesOfSpreadsheetsAndSurveyorsHaveTheirValues() {
        QVERIFY(spans(openScene(readerSample("thousands-point.csv")), {-4.5, 2.25, -9.25}, {7.5, 1250.5, 6.75}));
        QVERIFY(spans(openScene(readerSample("thousands-space.csv")), {1250.5, 2.25, 3.5}, {1252.5, 8.25, 9.5}));
        QVERIFY(spans(openScene(readerSample("survey.csv")), {5000.12, 2000.5, 31.1}, {5003.12, 2004.5, 31.6}));
    }

    /// Each has the points (1250, 2.5, 3.25), (4.5, 5, 6.5) and (7, 8.5, 9.5), with a bar for a line's end.
    void allRowsDecideTheReading_data() {
        QTest::addColumn<QByteArray>("text");
        for (const char* text : {"1.250;2,5;3,25|4,5;5;6,5|7;8,5;9,5",
                                 "1\u202F250;2,5;3,25|4,5;5;6,5|7;8,5;9,5",
                                 "1'250.0;2.5;3.25|4.5;5;6.5|7;8.5;9.5",
                                 "1,250\t2.5\t3.25|4.5\t5\t6.5|7\t8.5\t9.5",
                                 "\"1,250.00\",2.5,3.25|4.5,5,6.5|7,8.5,9.5",
                                 R"("1 250,0","2,5","3,25"|"4,5",5,"6,5"|7,"8,5","9,5")",
                                 "1250 2,5 3,25|4,5 5 6,5|7 8,5 9,5",
                                 "1250, 2,5, 3,25|4,5, 5, 6,5|7, 8,5, 9,5",
                                 "1250\t2.5\t3.25|4.5 5 6.5|7\t8.5\t9.5",
                                 "1250 2.5 3.25\t9\t9\t9|4.5 5 6.5\t9\t9\t9|7 8.5 9.5\t9\t9\t9",
                                 "1250,2.5 3.25|4.5,5 6.5|7,8.5 9.5",
                                 "Scan of 12 3 2024|1250;2,5;3,25|4,5;5;6,5|7;8,5;9,5",
                                 "x (m) y (m) z (m)|1250 2.5 3.25|4.5 5 6.5|7 8.5 9.5",
                                 R"("x" "y" "z"|"1" 1250 2.5 3.25|"2" 4.5 5 6.5|"3" 7 8.5 9.5)",
                                 "P,N,E,Z|9,2.5,1250,3.25|9,5,4.5,6.5|9,8.5,7,9.5",
                                 "Nr;Rechts;Hoch;Tiefe|9;1250;2,5;3,25|9;4,5;5;6,5|9;7;8,5;9,5",
                                 "30 1250 2.5 3.25 OLD OAK|10 4.5 5 6.5 EP|20 7 8.5 9.5",
                                 "30.0,1250.0,2.5,3.25|10.0,4.5,5.0,6.5|20.0,7.0,8.5,9.5",
                                 R"(1250,2.5,3.25,"old|oak"|4.5,5,6.5,12" pipe|7,8.5,9.5,8" pipe)",
                                 "30,1250,2.5,3.25|CP1,4.5,5,6.5|20,7,8.5,9.5",
                                 "1 1250 2.5 3.25 0.5|2 4.5 5 6.5 0.5|3 7 8.5 9.5 0.5",
                                 "1250 2.5 3.25 10|4.5 5 6.5 20|7 8.5 9.5 30"}) {
            QTest::newRow(text) << QByteArray(text).replace('|', '\n');
        }
    }
    void allRowsDecideTheReading() {
        QFETCH(const QByteArray, text);
        const Scene scene = openScene(Scratch().write("a.csv", text));
        QVERIFY(scene.meshes[0].mesh().positions ==
                (std::vector<glm::vec3>{{1250, 2.5, 3.25}, {4.5, 5, 6.5}, {7, 8.5, 9.5}}));
    }

    void threeDecimalsAreNoThousands() {
        for (const QByteArray& text :
             QByteArrayList{"1.250 2.500 0\n4.000 5.125 6.750", "1,250;2,500;0\n4,000;5,125;6,750",
                            "1.250;2.500;0\n4.000;5.125;6.750", "1,250 2,500 0\n4,000 5,125 6,750"}) {
            QVERIFY2(spans(openScene(Scratch().write("a.csv", text)), {1.25, 2.5, 0}, {4, 5.125, 6.75}), text);
        }
    }

    void whereTwoReadingsRemainTheErrorNamesThem() {
        for (const auto& [text, doubt] :
             {std::pair("x;y;z\n980;2;3\n1.250;5;6", "Line 3: \"1.250\" may be 1.25 or 1250"),
              {"x,y,z\n1,5,2,25,3,75", "\"1,5\" may be one number or two"},
              {"7.5,8.5,9.5\n1,250.5,2.5,3.5\n4.5,5.5,6.5", "Line 2: \"1,250.5\" may be one number or two"},
              {"x y z\n1 250,5 2,5 3,5", "\"1 250,5\" may be one number or two"},
              {"7,1.5,2.5,3.5\n7,4.5,5.5,6.5", "column 1 may be X or the number of the point"},
              {"101,5000,2000,31\n104,5001,2001,32\n200,5003,2002,31",
               "column 1 may be X or the number of the point"}}) {
            const QString error = errorOf([own = QByteArray(text)] { open({Scratch().write("a.csv", own)}); });
            QVERIFY2(error.contains(doubt), qPrintable(text + error));
        }
    }

    void aColumnIsNoColourUnlessEveryRowAgrees() {
        const QByteArray rows = QByteArray("0.5 1 2 10 20 30\n").repeated(2000);
        QVERIFY(!openScene(Scratch().write("a.xyz", rows)).meshes[0].mesh().colors().empty());
        QVERIFY(openScene(Scratch().write("a.xyz", rows + "0.5 1 2 -70 20 30")).meshes[0].mesh().colors().empty());
    }

    void textThatIsNoListSaysSo() {
        const Scratch scratch;
        QVERIFY(errorOf([&] { open({scratch.write("a.csv", QByteArray("1,5;2,25\n4,5;6,75"))}); }).contains("no line"));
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
