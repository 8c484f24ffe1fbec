#include "gui/binary.h"

namespace facetry::test {

/// Shadows, occlusion, the ground, the gradient, toon and matcap, against their geometry and formulas.
class EffectsTest : public QObject {
    Q_OBJECT

    /// A floor from -2 to 2 at y = 0, and over it a square of side 1 at y = 1.
    static constexpr auto Floor = "v -2 0 -2\nv -2 0 2\nv 2 0 2\nv 2 0 -2\nf -4 -3 -2 -1\n";
    static constexpr auto Roof = "v -.5 1 -.5\nv -.5 1 .5\nv .5 1 .5\nv .5 1 -.5\nf -4 -3 -2 -1\n";

    static QImage drawn(const QString& input, const QStringList& settings, const QString& size = "400x400") {
        QStringList arguments{input};
        for (const QString& setting : QStringList{"material.color=#ffffff", "material.specular=0"} + settings) {
            arguments << "--set" << setting;
        }
        return render(arguments, size);
    }
    /// Straight down, with 100 pixels to a unit, X to the right and the origin in the middle.
    static QImage fromAbove(const QByteArray& obj, const QStringList& settings) {
        const QStringList camera{"camera.position=0,2,0", "camera.target=0,0,0",      "camera.up=0,0,-1",
                                 "camera.fov=90",         "camera.orthographic=true", "ambient.intensity=0"};
        return drawn(Scratch().write("a.obj", obj), camera + settings);
    }
    static int levelAt(const QImage& picture, double x, double z = 0) {
        return qGreen(picture.pixel(qRound(200 + 100 * x), qRound(200 + 100 * z)));
    }

private slots:
    void aShadowEndsWhereGeometrySays_data() {
        QTest::addColumn<QString>("mode");
        QTest::addColumn<QString>("light");
        QTest::addColumn<double>("edge");
        // The ray past the roof's right edge, at x = 0.5 and y = 1, meets the floor there.
        for (const char* mode : {"flat-triangle", "flat-polygon", "gouraud", "lambert", "phong", "blinn-phong",
                                 "flat-derivative", "blended", "pbr", "toon", "matcap"}) {
            QTest::newRow(mode) << mode << R"("direction": [1, -1, 0])" << 1.5;
        }
        QTest::newRow("a far lamp") << "lambert"
                                    << R"("type": "point", "position": [-3.5, 5, 0])" << 1.5;
        QTest::newRow("a lamp among the models") << "lambert"
                                                 << R"("type": "point", "position": [-0.5, 2, 0])" << 1.5;
        QTest::newRow("a low lamp") << "lambert"
                                    << R"("type": "point", "position": [0.1, 1.4, 0])" << 1.5;
    }
    void aShadowEndsWhereGeometrySays() {
        QFETCH(const QString, mode);
        QFETCH(const QString, light);
        QFETCH(const double, edge);
        const QStringList look{"mode=" + mode, "lights=[{" + light + "}]"};
        const QImage open = fromAbove(QByteArray(Floor) + Roof, look);
        const QImage shadowed = fromAbove(QByteArray(Floor) + Roof, look + QStringList{"shadows=true"});
        QVERIFY(std::abs(levelAt(shadowed, edge + 0.08) - levelAt(open, edge + 0.08)) <= 1);
        const int dark = levelAt(shadowed, edge - 0.08);
        QVERIFY(mode == "toon" || mode == "matcap" ? dark < levelAt(open, edge - 0.08) - 20 : dark == 0);
        const int between = levelAt(shadowed, edge);
        QVERIFY(mode == "toon" || (between > dark + 5 && between < levelAt(open, edge) - 5));
        QCOMPARE(levelAt(shadowed, 0), levelAt(open, 0));
    }

    void aConvexModelCastsNothingOnItself() {
        for (const char* mode : {"flat-polygon", "blinn-phong"}) {
            const QStringList look{QString("mode=") + mode};
            const QImage shadowed = drawn("shape:sphere,density=6", look + QStringList{"shadows=true"});
            const double within = compare(shadowed, drawn("shape:sphere,density=6", look), 4).within;
            QVERIFY2(within > 0.99, qPrintable(QString("%1 %2").arg(mode).arg(within)));
        }
    }

    void occlusionDarkensACreaseAndLeavesAPlaneAlone() {
        const QByteArray wall = "v 1 0 -2\nv 1 0 2\nv 1.4 1.5 2\nv 1.4 1.5 -2\nf -4 -3 -2 -1\n";
        for (const char* mode : {"mode=lambert", "mode=gouraud", "mode=pbr"}) {
            const QStringList look{mode, "lights=[]", "ambient.intensity=0.6"};
            const QImage plain = fromAbove(Floor + wall, look);
            const QImage occluded = fromAbove(Floor + wall, look + QStringList{"occlusion=1"});
            QVERIFY(levelAt(occluded, 0.97) < levelAt(plain, 0.97) - 20);
            QCOMPARE(occluded.copy(10, 10, 200, 380), plain.copy(10, 10, 200, 380));
        }
        const QStringList slanted{"camera.position=3,0.5,1", "ambient.intensity=0.6"};
        QVERIFY(
            compare(drawn("shape:quad", slanted + QStringList{"occlusion=1"}), drawn("shape:quad", slanted), 1).within >
            0.995);
    }

    void theGroundShowsOnlyTheShadow() {
        const QByteArray foot = "v 0 0 0\nv .01 0 0\nv 0 0 .01\nf -1 -2 -3\n";
        const QImage picture =
            fromAbove(Roof + foot, {"ground=true", "background=transparent", R"(lights=[{"direction": [1, -1, 0]}])"});
        const QRgb inShadow = picture.pixel(300, 200);
        QVERIFY(qAlpha(inShadow) > 100 && qGray(inShadow) == 0);
        QVERIFY(std::abs(qAlpha(picture.pixel(350, 200)) - qAlpha(inShadow) / 2) < 15);
        QCOMPARE(qAlpha(picture.pixel(100, 200)), 0);
    }

    void aGradientRunsFromBottomToTop() {
        const QImage picture = drawn("shape:quad", {"background=#ff0000", "backgroundTop=#0000ff"}, "600x256");
        for (const int y : {0, 64, 255}) {
            QVERIFY(distance(picture.pixel(0, y), qRgb(y, 0, 255 - y)) <= 1);
        }
        QCOMPARE(drawn("shape:quad", {"backgroundTop=#0000ff", "backgroundTop=none"}), drawn("shape:quad", {}));
    }

    void effectsHaveNoSeamBetweenTiles() {
        // The middle of the widest picture is where two tiles meet, and that of the other is inside one.
        const auto middleOf = [](int width) {
            const QImage picture =
                render({"shape:island", "--look", "toon", "--set", "occlusion=1", "--set", "camera.position=4,3,8"},
                       QString("%1x200").arg(width));
            return picture.copy(width / 2 - 150, 0, 300, 200);
        };
        QVERIFY(compare(middleOf(16384), middleOf(14336), 12).within > 0.98);
        QVERIFY(compare(middleOf(4096), middleOf(4090), 12).within > 0.98);
    }

    void toonHasItsBandsRimAndOutline() {
        const QString ball = "shape:sphere,density=60";
        const QStringList plain{"mode=toon", "antialiasing=false", "toon.rim=0", "toon.outline=0",
                                R"(lights=[{"direction": [-1, -1, -1]}])"};
        for (const int bands : {2, 5}) {
            const QImage picture = drawn(ball, plain + QStringList{QString("toon.bands=%1").arg(bands)});
            QMap<QRgb, int> areas;
            for (int at = 0; at < 400 * 400; ++at) {
                ++areas[picture.pixel(at % 400, at / 400)];
            }
            QCOMPARE(std::ranges::count_if(areas, [](int pixels) { return pixels > 1000; }), bands + 1);
        }
        const QImage bare = drawn(ball, plain);
        const QImage inked = drawn(ball, plain + QStringList{"toon.outline=6", "toon.outlineColor=#00ff00"});
        const QImage rimmed = drawn(ball, plain + QStringList{"toon.rim=1"});
        int rim = 0;
        while (bare.pixel(rim, 200) == bare.pixel(0, 0)) {
            ++rim;
        }
        QCOMPARE((QList{inked.pixel(rim - 8, 200), inked.pixel(rim - 5, 200), inked.pixel(rim + 1, 200)}),
                 (QList<QRgb>{bare.pixel(0, 0), 0xff00ff00, bare.pixel(rim + 1, 200)}));
        QVERIFY(qGray(rimmed.pixel(rim + 1, 200)) > qGray(bare.pixel(rim + 1, 200)) + 20 &&
                rimmed.pixel(200, 200) == bare.pixel(200, 200));
    }

    void aBallInAMatcapIsThatPicture() {
        const Scratch scratch;
        QImage ramps = solidImage(0xff000000, 256);
        for (int at = 0; at < 256 * 256; ++at) {
            ramps.setPixel(at % 256, at / 256, qRgb(at % 256, at / 256, 0));
        }
        const QString document = scratch.path("a.facetry");
        QCOMPARE(runFacetry({"convert", "shape:sphere,density=60", "--mode", "matcap", "--set",
                             "matcap.map=" + scratch.write("m.png", ramps), "-o", document})
                     .status,
                 0);
        QVERIFY(QFile::remove(scratch.path("m.png")));
        const QImage picture =
            drawn(document, {"camera.position=0,0,1", "camera.fov=90", "camera.orthographic=true"}, "256x256");
        for (const QPoint place : {QPoint(128, 128), QPoint(40, 100), QPoint(150, 220)}) {
            QVERIFY(distance(picture.pixel(place), ramps.pixel(place)) <= 2);
        }
        const Run mistyped = runFacetry({"info", "shape:quad", "--set", "matcap.map=cley"});
        QVERIFY(mistyped.status == 2 && mistyped.errors.contains("clay, plaster"));
    }

    void paintShowsInToonAndMatcap() {
        for (const char* mode : {"toon", "matcap"}) {
            const QStringList ball{"shape:sphere", "--mode", mode, "--set", "toon.outline=0"};
            const QImage hardened = render(ball + QStringList{"--paint", "harden"});
            QVERIFY(compare(hardened, render(ball + QStringList{"--facet", "polygons"})).within > 0.99);
            QVERIFY(compare(hardened, render(ball)).within < 0.95);
        }
    }
};

FACETRY_SUITE("effects", EffectsTest)

} // namespace facetry::test

#include "effects_test.moc"
