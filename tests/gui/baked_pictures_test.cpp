#include "gui/binary.h"
#include "support/corner_colors.h"

namespace facetry::test {

/// The export with its look baked, drawn with no lights, against what the shaders make of the look.
class BakedPicturesTest : public QObject {
    Q_OBJECT

    static QStringList lamps() {
        return {"--set", QString("lights=[{'type':'point','position':[1.5,2,2],'color':'#ffd0a0','intensity':0.9},"
                                 "{'type':'point','position':[-2,1,1],'color':'#4070ff','intensity':0.7}]")
                             .replace('\'', '"')};
    }

    static QStringList view() {
        return {"--set", "camera.position=1.5,2,3.6", "--set", "camera.target=0,0,0",
                "--set", "antialiasing=false",        "--set", "material.specular=0"};
    }

    static QImage exportOf(const QStringList& source, const QStringList& options) {
        const Scratch scratch;
        const Run run = runFacetry(QStringList{"convert", "-o", scratch.path("a.glb")} + source + view() + options);
        return run.status == 0 ? render(QStringList{scratch.path("a.glb"), "--mode", "pbr", "--set", "lights=[]",
                                                    "--set", "ambient.intensity=0"} +
                                        view())
                               : QImage();
    }

private slots:
    void bakedLightLooksLikeTheMode_data() {
        QTest::addColumn<QStringList>("source");
        QTest::addColumn<int>("tolerance");
        // It shows no backs, which get the light of their fronts.
        const QString terrain = "shape:terrain,size=12,height=0.15";
        const QString fine = "shape:sphere,density=96";
        QTest::newRow("flat-triangle") << QStringList{terrain, "--mode", "flat-triangle"} << 1;
        QTest::newRow("flat-polygon") << QStringList{terrain, "--mode", "flat-polygon"} << 1;
        QTest::newRow("gamma") << QStringList{terrain,   "--mode", "flat-triangle", "--set", "colorSpace=gamma",
                                              "--paint", "vary"}
                               << 1;
        QTest::newRow("tones") << QStringList{terrain, "--mode",    "flat-polygon", "--set", "toneMapping=neutral",
                                              "--set", "exposure=2"}
                               << 1;
        QTest::newRow("lambert") << QStringList{fine, "--mode", "lambert"} << 2;
        QTest::newRow("painted") << QStringList{fine,
                                                "--mode",
                                                "lambert",
                                                "--paint",
                                                "radial,center=0:-1:0",
                                                "--paint",
                                                "gradient,from=#ff4000"}
                                 << 2;
    }
    void bakedLightLooksLikeTheMode() {
        QFETCH(const QStringList, source);
        QFETCH(const int, tolerance);
        const QImage expected = render(source + lamps() + view());
        const Difference inVertices = compare(exportOf(source + lamps(), {"--bake-light"}), expected, tolerance);
        const Difference inTexture =
            compare(exportOf(source + lamps(), {"--bake-light", "--colors", "texture", "--texture-size", "1024"}),
                    expected, tolerance + 1);
        qInfo("vertices: %.4f within, mean %.2f; texture: %.4f, %.2f", inVertices.within, inVertices.mean,
              inTexture.within, inTexture.mean);
        QVERIFY(inVertices.within > 0.99 && inTexture.within > 0.99);
    }

    void shadowsCountIfTheLookHasThem() {
        const Scratch scratch;
        Project project = whiteProject();
        project.scene.add("Floor", floorMesh(1, 2));
        addShape(project, "Ball", "shape:sphere,density=12", Pose{{0, 0.6, 0}, {}, glm::dvec3(0.5)}.matrix());
        const QStringList plain = QStringList{write(project, scratch.path("ball.glb")), "--mode", "lambert"} + lamps();
        const QStringList shadowed = plain + QStringList{"--set", "shadows=true"};
        const QImage baked = exportOf(shadowed, {"--bake-light", "--colors", "texture", "--texture-size", "512"});
        const double mean = compare(baked, render(shadowed + view())).mean;
        QVERIFY2(mean < 1.5 && compare(baked, render(plain + view())).mean > 5 * mean,
                 qPrintable(QString::number(mean)));
    }

    void bandsAndMatcapsBakeIntoATexture() {
        for (const char* mode : {"toon", "matcap"}) {
            const QStringList source{"shape:sphere,density=24", "--mode", mode, "--set", "toon.rim=0", "--set",
                                     "toon.outline=0"};
            const double mean =
                compare(exportOf(source, {"--bake-light", "--colors", "texture"}), render(source + view())).mean;
            QVERIFY2(mean < 1.5, qPrintable(mode + QString::number(mean)));
        }
    }

    void paintedColoursAreDrawnAsTheyExport() {
        const Scratch scratch;
        const QStringList source{"shape:sphere,density=9",
                                 "--paint",
                                 "vary",
                                 "--paint",
                                 "tint,color=#2080ff,mode=replace,at=0:1:0,radius=1",
                                 "--paint",
                                 "gradient"};
        QCOMPARE(runFacetry(QStringList{"convert", "-o", scratch.path("a.glb")} + source).status, 0);
        for (const char* mode : {"unlit", "lambert", "flat-polygon"}) {
            const QStringList shown = view() + QStringList{"--mode", mode, "--set", "faces=triangles"};
            const QImage expected = render(QStringList{scratch.path("a.glb")} + shown);
            QVERIFY2(compare(render(source + shown), expected).mean < 1 &&
                         compare(render(shown + QStringList{source[0]}), expected).mean > 10,
                     mode);
        }
    }

    void anOutlineCoversNoneOfTheModel() {
        const Scratch scratch;
        for (const char* shape : {"shape:cube", "shape:sphere,density=6"}) {
            const QStringList source{shape, "--mode", "flat-polygon"};
            QCOMPARE(
                runFacetry(QStringList{"convert", "-o", scratch.path("a.glb"), "--outline", "0.06"} + source).status,
                0);
            QCOMPARE(runFacetry(QStringList{"convert", "-o", scratch.path("plain.glb")} + source).status, 0);
            const QStringList shown = view() + QStringList{"--set", "shadows=true", "--set", "background=transparent"};
            const QImage plain = render(QStringList{scratch.path("plain.glb")} + shown);
            const QImage outlined = render(QStringList{scratch.path("a.glb")} + shown);
            int ink = 0;
            for (QPoint place(2, 2); place.y() < plain.height() - 2; ++place.ry()) {
                for (place.setX(2); place.x() < plain.width() - 2; ++place.rx()) {
                    const auto isModel = [&](const QPoint& step) { return qAlpha(plain.pixel(place + step)) > 0; };
                    if (isModel({})) {
                        QVERIFY(distance(outlined.pixel(place), plain.pixel(place)) <= 8);
                    } else if (isModel({2, 0}) || isModel({-2, 0}) || isModel({0, 2}) || isModel({0, -2})) {
                        QCOMPARE(outlined.pixel(place), qRgb(0x1c, 0x16, 0x26));
                        ++ink;
                    }
                }
            }
            QVERIFY(ink > 500);
        }
    }

    void badOptionsAreUsageErrors() {
        const Scratch scratch;
        for (const auto& [options, word] : QList<std::pair<QString, QString>>{
                 {"--outline 0", "--outline"},
                 {"--outline=-1", "more than 0"},
                 {"--outline nan", "--outline"},
                 {"--wire thin --mode neon", "--wire"},
                 {"--wire 0.1", "neon"},
                 {"--colors both", "vertex"},
                 {"--texture-size 16385", "16384"},
                 {"--bake-light --colors texture --texture-size 16", "too many separate parts"}}) {
            const Run run =
                runFacetry(QStringList{"convert", "shape:island", "-o", scratch.path("a.glb")} + options.split(' '));
            QVERIFY2(run.status == 2 && run.errors.contains(word) && scratch.files().isEmpty(),
                     qPrintable(options + run.errors));
        }
    }
};

FACETRY_SUITE("baked_pictures", BakedPicturesTest)

} // namespace facetry::test

#include "baked_pictures_test.moc"
