#include "io/support/files.h"
#include "support/corner_colors.h"
#include "support/zip_writer.h"

namespace facetry::test {

class PrintingFilesTest : public QObject {
    Q_OBJECT

    using Members = QList<std::pair<QByteArray, QByteArray>>;

    /// A right triangle whose short sides are 8.
    static QByteArray object(int id, const QByteArray& ofTriangle = {}, const QByteArray& metadata = {}) {
        return "<object id='" + QByteArray::number(id) + "'>" + metadata +
               "<mesh><vertices><vertex x='0' y='0' z='0'/><vertex x='8' y='0' z='0'/><vertex x='0' y='8' z='0'/>"
               "</vertices><triangles><triangle v1='0' v2='1' v3='2' " +
               ofTriangle + "/></triangles></mesh></object>";
    }

    static Loaded open3mf(const QByteArray& resources, Members members = {}) {
        members << std::pair("_rels/.rels", "Target='a.model'")
                << std::pair("a.model", "<model><resources>" + resources +
                                            "</resources><build><item objectid='1'/></build></model>");
        return open({writeZip(Scratch(), members)});
    }

    static Loaded openAmf(const QByteArray& ofVolume, const QByteArray& rest) {
        QByteArray text = "<amf><object id='0'><mesh><vertices>";
        for (const char* corner : {"<x>0</x>", "<x>8</x>", "<y>4</y>"}) {
            text += QByteArray("<vertex><coordinates>") + corner + "</coordinates></vertex>";
        }
        text += "</vertices><volume materialid='1'>" + ofVolume +
                "<triangle><v1>0</v1><v2>1</v2><v3>2</v3></triangle></volume></mesh></object>";
        return open({Scratch().write("a.amf", text + rest + "</amf>")});
    }

private slots:
    void archivesOfEveryUsualKindOpen() {
        QCOMPARE(trianglesOf(openScene(readerSample("zip64.3mf"))), 12U);
        QCOMPARE(trianglesOf(openScene(readerSample("forced-zip64.zip"))), 2U);
        QVERIFY(trianglesOf(openScene(dataPath("engines/bzip2.zip"))) > 0);
    }

    void anImpossibleSizeIsDamageAndNoLimit() {
        const Scratch scratch;
        QByteArray zip = readFile(writeZip(scratch, {{"a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"}}));
        constexpr int SizeInDirectory = 24;
        zip[zip.indexOf("PK\1\2") + SizeInDirectory + 3] = 0x70;
        const QString error = errorOf([&] { open({scratch.write("b.zip", zip)}); });
        QVERIFY2(error.contains("damaged") && !error.contains("limit"), qPrintable(error));
    }

    void helperVolumesAreSkippedAndNamed() {
        const Loaded prusa = open({readerSample("support-blocker.3mf")});
        QVERIFY(trianglesOf(prusa.project.scene) == 12 && prusa.warnings.join(' ').contains("SupportBlocker"));
        const QByteArray group =
            "<object id='1'><components><component objectid='2'/><component objectid='3'/></components></object>";
        for (const QByteArray type : {"modifier_part", "negative_part", "support_enforcer"}) {
            const QByteArray settings =
                "<config><object id='1'><part id='2' subtype='normal_part'/><part id='3' subtype='" + type +
                "'/></object></config>";
            const Loaded bambu = open3mf(object(2) + object(3) + group, {{"Metadata/model_settings.config", settings}});
            QVERIFY2(trianglesOf(bambu.project.scene) == 1 && bambu.warnings.join(' ').contains(type), type);
        }
        const QByteArray blocker =
            "<metadatagroup><metadata name='cura:anti_overhang_mesh'>True</metadata></metadatagroup>";
        QCOMPARE(trianglesOf(open3mf(object(2) + object(3, {}, blocker) + group).project.scene), 1U);
    }

    /// The bounds are those of the STL file that PrusaSlicer exports.
    void prusaSlicersOwnFilesStandAsItPlacesThem() {
        for (const char* name : {"prusaslicer.3mf", "prusaslicer.zip.amf"}) {
            const Scene scene = openScene(readerSample(name));
            // Its AMF has the angle to five digits.
            QVERIFY2(isNear(boundsOf(scene).min, {30, 50, 0}, 1e-3) && isNear(boundsOf(scene).max, {50, 90, 20}, 1e-3),
                     name);
            QVERIFY2(isNear(areaOf(scene.meshes[0].mesh()), 2400.0), name);
        }
    }

    void paintHasItsFilamentsColour() {
        const Scene scene = openScene(readerSample("painted-top.3mf"));
        QVERIFY(trianglesColored(scene, 0xff0000) == 10 && trianglesColored(scene, 0x0000ff) == 2);
    }

    void aBrushSplitsATriangle() {
        // Read from its end: four quarters, of filament 2, none, 1 and 3. The middle one comes first.
        const Scene scene = open3mf(object(1, "slic3rpe:mmu_segmentation='0C4083'"),
                                    {{"Metadata/Slic3r_PE.config", "; extruder_colour = #FF0000;#00FF00;#0000FF\n"}})
                                .project.scene;
        QVERIFY(trianglesOf(scene) == 4 && trianglesColored(scene, 0xff0000) == 2);
        for (const ColoredCorner& corner : coloredCornersOf(scene)) {
            QCOMPARE(corner.position == glm::dvec3(0),
                     corner.color.b > 0.9 && corner.position.x + corner.position.y < 4);
            QVERIFY(corner.color.g < 0.1 || std::max(corner.position.x, corner.position.y) == 4);
        }
        QVERIFY(errorOf([] { open3mf(object(1, "paint_color='43'")); }).contains("paint_color"));
    }

    void texturesKeepTheirLayersAndSampling() {
        for (const char* name : {"layered.3mf", "clamped.3mf"}) {
            const Scene scene = openScene(readerSample(name));
            const Texture& map = scene.materials[0].map(MapKind::Diffuse);
            QVERIFY2(map.usable() && !scene.meshes[0].mesh().uvs().empty() && scene.materials[0].color == glm::vec3(1),
                     name);
            QVERIFY2((map.sampling == Sampling{Wrap::Clamp, Wrap::Mirror, Filter::Pixelated}), name);
        }
    }

    void layersOfColourCoverOrMultiply() {
        const auto layered = [](const QByteArray& color, const QByteArray& method) {
            return open3mf(
                       "<basematerials id='2'><base displaycolor='#FFFF00'/></basematerials><colorgroup id='3'><color color='" +
                       color + "'/></colorgroup><multiproperties id='4' pids='2 3' blendmethods='" + method +
                       "'><multi pindices='0 0'/></multiproperties>" + object(1, "pid='4' p1='0'"))
                .project.scene;
        };
        QCOMPARE(trianglesColored(layered("#00FFFF", "mix"), 0x00ffff), 1U);
        QCOMPARE(trianglesColored(layered("#00FFFF00", "mix"), 0xffff00), 1U);
        QCOMPARE(trianglesColored(layered("#00FFFF", "multiply"), 0x00ff00), 1U);
    }

    void amfHasItsUnitsAndConstellations() {
        const Scene plate = openScene(readerSample("plate.amf"));
        QVERIFY(spans(plate, {0, 0, 0}, {40, 10, 10}) && trianglesColored(plate, 0xcccccc) == 24);
        const Scene inches = openScene(readerSample("inches.amf"));
        QVERIFY(spans(inches, {0, 0, 0}, glm::dvec3(50.8)) && trianglesColored(inches, 0xcccccc) == 12);
        const QByteArray nested =
            "<constellation id='1'><instance objectid='0'><rz>90</rz><deltax>1</deltax></instance></constellation>"
            "<constellation id='2'><instance objectid='1'><deltaz>5</deltaz></instance></constellation>";
        QVERIFY(spans(openAmf({}, nested).project.scene, {-3, 0, 5}, {1, 8, 5}));
    }

    void anAmfVolumesColourComesBeforeItsMaterials() {
        const QByteArray green = "<material id='1'><color><r>0</r><g>1</g><b>0</b></color></material>";
        QCOMPARE(trianglesColored(openAmf({}, green).project.scene, 0x00ff00), 1U);
        const Scene own = openAmf("<color><r>1</r><g>0.4</g><b>0</b></color>", green).project.scene;
        QCOMPARE(trianglesColored(own, 0xff6600), 1U);
        QVERIFY(openAmf("<color><r>x/8</r></color>", green).warnings.join(' ').contains("formulas"));
    }

    void farCoordinatesKeepTheirShape() {
        const QByteArray distant = object(1).replace("x='0'", "x='5000000.1'").replace("x='8'", "x='5000000.3'");
        QVERIFY(spans(open3mf(distant).project.scene, {5000000.1, 0, 0}, {5000000.3, 8, 0}));
    }

    void aCycleIsAnError() {
        const QByteArray parts = "<object id='1'><components><component objectid='1'/></components></object>";
        QVERIFY(errorOf([&] { open3mf(parts); }).contains("cycle"));
        const QByteArray constellations = "<constellation id='1'><instance objectid='2'/></constellation>"
                                          "<constellation id='2'><instance objectid='2'/></constellation>";
        QVERIFY(errorOf([&] { openAmf({}, constellations); }).contains("cycle"));
    }

    void aPackageWithNoMeshIsAnError() {
        QVERIFY(errorOf([] { open3mf("<object id='1'/>"); }).contains("no geometry"));
    }
};

FACETRY_SUITE("printing_files", PrintingFilesTest)

} // namespace facetry::test

#include "printing_files_test.moc"
