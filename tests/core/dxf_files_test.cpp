#include "io/support/files.h"
#include "support/corner_colors.h"

namespace facetry::test {

class DxfFilesTest : public QObject {
    Q_OBJECT

    /// Each is a record's type and then its codes and values, parted by spaces.
    static Loaded openRecords(const QByteArrayList& entities, const QByteArrayList& before = {}) {
        const QByteArrayList all =
            before + QByteArrayList{"SECTION 2 ENTITIES"} + entities + QByteArrayList{"ENDSEC", "EOF"};
        return open({Scratch().write("a.dxf", QByteArray("0 " + all.join(" 0 ")).replace(' ', '\n'))});
    }

    static QByteArray face(const QByteArray& more = "8 0") { return "3DFACE 10 0 11 1 12 0 22 1 " + more; }

private slots:
    void anInsertIsScaledAboutItsOwnPoint() {
        QVERIFY(spans(openScene(readerSample("scaled-block.dxf")), {10, 0, -2}, {12, 2, 0}));
    }

    void aNegativeIndexOnlyHidesAnEdge() { QCOMPARE(trianglesOf(openScene(readerSample("hidden-edges.dxf"))), 12U); }

    void numberedColoursAreAutoCads() {
        const Scene scene = openScene(readerSample("numbered-colours.dxf"));
        for (const QRgb color : {0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff}) {
            QCOMPARE(trianglesColored(scene, color), 2U);
        }
        // From ezdxf.
        for (const auto& [number, color] : {std::pair("9", 0xc0c0c0),
                                            {"13", 0xa55252},
                                            {"30", 0xff7f00},
                                            {"141", 0x7fdfff},
                                            {"196", 0x26004c},
                                            {"253", 0x999999}}) {
            QCOMPARE(trianglesColored(openRecords({face(QByteArray("62 ") + number)}).project.scene, color), 1U);
        }
    }

    /// Each has nested, mirrored and tilted inserts, arrays, every kind of mesh, and colours by layer and by block.
    void cornersAreWhereEzdxfPutsThem() {
        for (const QString name : {"ezdxf-r12-binary", "ezdxf-r2004-text", "ezdxf-r2018-binary"}) {
            const std::vector<ColoredCorner> found = coloredCornersOf(openScene(readerSample(name + ".dxf")));
            const Mesh expected = openScene(readerSample(name + ".xyz")).meshes[0].mesh();
            std::vector<bool> met(expected.vertexCount());
            for (const ColoredCorner& corner : found) {
                const auto same = std::ranges::find_if(
                    expected.positions, [&](const glm::vec3& own) { return isNear(own, corner.position, 1e-3); });
                QVERIFY2(same != expected.positions.end(), qPrintable(name));
                const auto at = static_cast<size_t>(same - expected.positions.begin());
                QVERIFY2(isNear(corner.color, expected.colors()[at], 0.01), qPrintable(name));
                met[at] = true;
            }
            QCOMPARE(std::ranges::count(met, false), 0);
        }
    }

    void aThicknessMakesWallsAndABulgeAnArc() {
        // Half a circle of radius 1 below the X axis, 3 high.
        const Scene scene = openRecords({"LWPOLYLINE 39 3 10 -1 20 0 42 1 10 1 20 0"}).project.scene;
        QVERIFY(spans(scene, {-1, 0, 0}, {1, 3, 1}) &&
                isNear(areaOf(scene.meshes[0].mesh()), 3 * glm::pi<double>(), 0.01));
    }

    void aLayerThatIsOffIsHidden() {
        const Scene scene =
            openRecords({face(), face("8 Old 31 9")}, {"SECTION 2 TABLES", "LAYER 2 OLD 62 -1", "ENDSEC"})
                .project.scene;
        QVERIFY(scene.meshes.size() == 2 && scene.placements().size() == 1);
    }

    void whatIsNotDrawnIsNamed() {
        QVERIFY(openRecords({face(), "3DSOLID", "INSERT 2 Gone"}).warnings.join(' ').contains("3DSOLID, INSERT Gone"));
        const QString error = errorOf([] { openRecords({"3DSOLID"}); });
        QVERIFY2(error.contains("no geometry") && error.contains("3DSOLID"), qPrintable(error));
    }

    void damageIsAnError() {
        const QByteArrayList loop{"SECTION 2 BLOCKS", "BLOCK 2 A", face(), "INSERT 2 A", "ENDBLK", "ENDSEC"};
        QVERIFY(errorOf([&] { openRecords({"INSERT 2 A"}, loop); }).contains("cycle"));
        QVERIFY(errorOf([] { openRecords({"3DFACE 10 one"}); }).contains("Line 8"));
        const QByteArray whole = readFile(readerSample("numbered-colours.dxf"));
        const QByteArray cut = whole.left(whole.lastIndexOf("3DFACE") + 7);
        QVERIFY(errorOf([&] { open({Scratch().write("a.dxf", cut)}); }).contains("cut off"));
    }
};

FACETRY_SUITE("dxf_files", DxfFilesTest)

} // namespace facetry::test

#include "dxf_files_test.moc"
