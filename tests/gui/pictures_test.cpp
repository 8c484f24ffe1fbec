#include "gui/binary.h"
#include "io/support/files.h"
#include "render/cache/gpu_mesh.h"
#include "render/gl/offscreen.h"
#include "render/mode_sheet.h"
#include "support/gltf_sample.h"

namespace facetry::test {

/// Pictures from the real program, against the reference pictures and the formulas.
class PicturesTest : public QObject {
    Q_OBJECT

    static QString reference(const QString& name) { return dataPath("reference/" + name); }

    /// The square of GltfSample or shape:quad fills the picture, under one white light from the front.
    static QImage squareOn(const QString& input, const QStringList& settings = {}) {
        QStringList arguments{input};
        for (const QString& setting :
             QStringList{"camera.position=0,0,1", "camera.fov=90", "antialiasing=false", "background=#0000ff",
                         "ambient.intensity=0", R"(lights=[{"direction": [0, 0, -1]}])"} +
                 settings) {
            arguments << "--set" << setting;
        }
        return render(arguments, "64x64");
    }

    static QRgb grey(double linear) {
        const int level = qRound(255 * (1.055 * std::pow(linear, 1 / 2.4) - 0.055));
        return qRgb(level, level, level);
    }

private slots:
    void referencePictures_data() {
        QTest::addColumn<QStringList>("row");
        for (const QStringList& row : readTable(reference("cases.tsv"))) {
            QTest::newRow(qPrintable(row[0])) << row;
        }
    }
    void referencePictures() {
        QFETCH(QStringList, row);
        const QImage picture = render(QStringList{reference(row[1]), "--look", reference(row[2])} +
                                      row.value(3).split(' ', Qt::SkipEmptyParts));
        const double within = compare(picture, QImage(reference(row[0])), row[0].startsWith("neon") ? 16 : 2).within;
        QVERIFY2(within >= 0.99, qPrintable(QString::number(within)));
    }

    void facetingChangesNoFlatOrBlendedPicture() {
        for (const auto& [look, facet] : {std::pair("blended", "polygons"), std::pair("flat-triangle", "triangles"),
                                          std::pair("blended-triangles", "triangles")}) {
            const QImage picture =
                render({reference("pebble.obj"), "--look", reference(look) + ".look.json", "--facet", facet});
            QVERIFY2(compare(picture, QImage(reference(look) + ".expected.png")).within >= 0.99, look);
        }
    }

    void bakedExportsShowTheBlendInAPlainShader_data() {
        QTest::addColumn<QString>("format");
        for (const char* format : {"glb", "gltf", "obj", "ply", "fbx", "dae"}) {
            QTest::newRow(format) << format;
        }
    }
    void bakedExportsShowTheBlendInAPlainShader() {
        QFETCH(QString, format);
        const Scratch scratch;
        const QString baked = scratch.path("baked." + format);
        const QStringList look{"--look", reference("painted.look.json")};
        QCOMPARE(
            runFacetry(QStringList{"convert", reference("painted.ply"), "--weights-from", "red", "-o", baked} + look)
                .status,
            0);
        // PLY has the look's colour on its vertices, where it would count twice.
        const QStringList white = format == "ply" ? QStringList{"--set", "material.color=#ffffff"} : QStringList();
        const QImage drawn = render(QStringList{baked, "--mode", "blinn-phong"} + look + white);
        const double mean = compare(drawn, QImage(reference("painted.expected.png"))).mean;
        qInfo() << "mean difference" << mean;
        QVERIFY(mean < 2);
    }

    void aDocumentReopensToTheSamePicture() {
        const Scratch scratch;
        const QStringList source{reference("pebble.obj"), "--look", reference("maps.look.json"), "--mode", "blended",
                                 "--weights-from",        "angle"};
        QCOMPARE(runFacetry(QStringList{"convert", "-o", scratch.path("a.facetry")} + source).status, 0);
        QCOMPARE(render({scratch.path("a.facetry")}), render(source));
    }

    void sixteenLightsAddUp() {
        const QString lights =
            "lights=[" + QStringList(16, R"({"direction": [0, -3, -4], "intensity": 0.05})").join(',') + ']';
        const QImage picture = squareOn("shape:quad", {lights, "mode=lambert", "material.color=#ffffff"});
        QVERIFY(distance(picture.pixel(32, 32), grey(16 * 0.05 * 0.8)) <= 1);
    }

    void aBackFaceIsLitAsItsOwnSide() {
        for (const char* mode : {"flat-triangle", "flat-polygon", "gouraud", "lambert", "phong", "blinn-phong",
                                 "flat-derivative", "blended"}) {
            const QImage picture =
                squareOn("shape:quad", {"camera.position=0,0,-1", R"(lights=[{"direction": [0, -4, 3]}])",
                                        QString("mode=") + mode, "material.color=#ffffff", "material.specular=0"});
            QVERIFY2(distance(picture.pixel(20, 32), grey(0.6)) <= 1, mode);
        }
    }

    void anOrthographicHighlightIsTheSameEverywhere() {
        const QImage picture =
            squareOn("shape:quad", {"camera.orthographic=true", R"(lights=[{"direction": [-3, 0, -4]}])", "mode=phong",
                                    "material.color=#000000", "material.specular=0.5", "material.gloss=3"});
        for (const int x : {2, 61}) {
            QVERIFY(distance(picture.pixel(x, x), grey(0.5 * std::pow(0.8, 3))) <= 1);
        }
    }

    void texturesFollowTheirTransformWrapAndMask() {
        const Scratch scratch;
        QImage texture = solidImage(0xffff0000);
        texture.setPixel(1, 0, 0xff00ff00);
        texture.setPixel(0, 1, 0x00ffffff);
        scratch.write("t.png", texture);
        const QByteArray text = GltfSample()
                                    .set(R"("extensionsUsed": ["KHR_texture_transform"], "images": [{"uri": "t.png"}],
            "textures": [{"source": 0, "sampler": 0}], "samplers": [{"magFilter": 9728, "wrapS": 33648, "wrapT": 33071}],
            "materials": [{"alphaMode": "MASK", "pbrMetallicRoughness": {"baseColorTexture": {"index": 0,
                "extensions": {"KHR_texture_transform": {"scale": [2, 2]}}}}}])")
                                    .text();
        const QImage picture = squareOn(scratch.write("a.gltf", text), {"mode=unlit"});
        const QList<QRgb> top{picture.pixel(8, 8), picture.pixel(24, 8), picture.pixel(40, 8), picture.pixel(56, 8)};
        QCOMPARE(top, (QList<QRgb>{0xffff0000, 0xff00ff00, 0xff00ff00, 0xffff0000}));
        QCOMPARE(picture.pixel(8, 40), 0xff0000ff);
    }

    void onceMisreadFilesHaveTheirColour() {
        for (const QStringList& row : readTable(dataPath("misread/gltf/expected.tsv"))) {
            if (row[3].isEmpty()) {
                continue;
            }
            const QImage picture = render(
                {dataPath("misread/gltf/" + row[0]), "--mode", "unlit", "--set", "antialiasing=false"}, "160x120");
            QMap<QRgb, int> pixels;
            for (int at = 0; at < picture.width() * picture.height(); ++at) {
                ++pixels[picture.pixel(at % picture.width(), at / picture.width())];
            }
            pixels.remove(picture.pixel(0, 0));
            const QStringList expected = row[3].split(' ');
            const QRgb commonest = std::max_element(pixels.begin(), pixels.end()).key();
            QVERIFY2(distance(commonest, qRgb(expected[0].toInt(), expected[1].toInt(), expected[2].toInt())) <= 8,
                     qPrintable(row[0]));
            if (row[0].startsWith("palette")) {
                QCOMPARE(pixels.size(), 1);
            }
        }
    }

    void aRoughnessMapIsDrawnAsItsPhongExport() {
        const Scratch scratch;
        scratch.write("mr.png", solidImage(0xff00c080));
        const QString gltf =
            scratch.write("a.gltf", GltfSample()
                                        .set(R"("images": [{"uri": "mr.png"}], "textures": [{"source": 0}],
            "materials": [{"pbrMetallicRoughness": {"baseColorFactor": [0, 0, 0, 1], "roughnessFactor": 0.8, "metallicRoughnessTexture": {"index": 0}}}])")
                                        .text());
        QCOMPARE(runFacetry({"convert", gltf, "-o", scratch.path("a.obj")}).status, 0);
        const QImage picture = squareOn(gltf);
        QVERIFY(qRed(picture.pixel(32, 32)) > qRed(picture.pixel(2, 2)) + 50);
        QVERIFY(compare(picture, squareOn(scratch.path("a.obj"))).within >= 0.99);
    }

    void distantTexturesAverageInLinearLight() {
        const Scratch scratch;
        QImage stripes = solidImage(0xff000000, 1024);
        for (int y = 0; y < stripes.height(); y += 2) {
            std::fill_n(stripes.scanLine(y), stripes.bytesPerLine(), 255);
        }
        const QImage picture = squareOn("shape:quad", {"mode=unlit", "material.color=#ffffff",
                                                       "material.diffuseMap=" + scratch.write("s.png", stripes)});
        QVERIFY(distance(picture.pixel(30, 30), grey(0.5)) <= 2);
    }

    void emissionVertexColoursAndOpacity() {
        QVERIFY(distance(squareOn("shape:quad", {"lights=[]", "material.emissive=#406080"}).pixel(9, 9), 0x406080) <=
                1);
        const QString red = "v -1 -1 0 1 0.5 0\nv 3 -1 0 1 0.5 0\nv -1 3 0 1 0.5 0\nf 1 2 3\n";
        QVERIFY(distance(
                    squareOn(Scratch().write("a.obj", red.toUtf8()), {"mode=unlit", "camera.target=0,0,0"}).pixel(9, 9),
                    0xff8000) <= 1);
        const QStringList half{"mode=unlit", "material.color=#ff0000", "material.opacity=0.5"};
        QVERIFY(distance(squareOn("shape:quad", half).pixel(9, 20), 0x800080) <= 1);
        const QRgb alone = squareOn("shape:quad", half + QStringList{"background=transparent"}).pixel(9, 20);
        QVERIFY(distance(alone, 0xff0000) <= 2 && std::abs(qAlpha(alone) - 128) <= 1);
    }

    void linesPointsAndTheWireOverlayShow() {
        const QString loose = "v -1 0.01 0\nv 1 0.01 0\nv 0.5 0.5 0\nl 1 2\np 3\n";
        const QImage picture = squareOn(Scratch().write("a.obj", loose.toUtf8()), {"camera.target=0,0,0"});
        QCOMPARE((QList{picture.pixel(10, 31), picture.pixel(48, 16), picture.pixel(10, 16)}),
                 (QList<QRgb>{0xffcccccc, 0xffcccccc, 0xff0000ff}));

        const QStringList wire{"mode=unlit", "wire.overlay=true"};
        QCOMPARE(squareOn("shape:quad", wire).pixel(31, 32), 0xffcccccc);
        QVERIFY(distance(squareOn("shape:quad", wire + QStringList{"faces=triangles"}).pixel(31, 32), 0xff00ff) <= 2);
    }

    void antialiasingBlendsEdges() {
        const auto shades = [](const char* setting) {
            const QImage picture = render({"shape:quad", "--mode", "unlit", "--set", setting}, "64x64")
                                       .convertToFormat(QImage::Format_RGB32);
            const auto* const pixels = reinterpret_cast<const QRgb*>(picture.constBits());
            return QSet<QRgb>(pixels, pixels + picture.sizeInBytes() / 4).size();
        };
        QCOMPARE(shades("antialiasing=false"), 2);
        QVERIFY(shades("antialiasing=true") > 3);
    }

    void sizeAndPlaceDoNotChangeThePicture() {
        const Scratch scratch;
        const auto pebble = [&](double scale, double offset) {
            QString text;
            for (const QString& line : QString(readFile(reference("pebble.obj"))).split('\n')) {
                const QStringList words = line.split(' ');
                const auto moved = [&](int axis) {
                    return QString::number(words[axis].toDouble() * scale + offset, 'g', 17);
                };
                text += (words[0] == "v" ? QStringList{"v", moved(1), moved(2), moved(3)}.join(' ') : line) + '\n';
            }
            return render({scratch.write("a.obj", text.toUtf8()), "--mode", "flat-derivative"});
        };
        const QImage expected = pebble(1, 0);
        for (const auto& [scale, offset] : {std::pair(1e-12, 0.0), std::pair(1e12, 0.0), std::pair(1.0, 3.25e7)}) {
            QVERIFY(compare(pebble(scale, offset), expected).within >= 0.99);
        }
    }

    void aPictureLargerThanOneTileHasNoSeam() {
        const QStringList look{reference("pebble.obj"), "--look", reference("blinn-phong.look.json")};
        QVERIFY(compare(render(look, "4400x360").copy(1960, 0, 480, 360), QImage(reference("blinn-phong.expected.png")))
                    .within >= 0.99);
    }

    void theSheetShowsEveryMode() {
        const QImage sheet = render(
            {reference("pebble.obj"), "--all-modes", "--set", "material.specular=1", "--set", "material.gloss=8"},
            "1000x600");
        QList<QImage> cells;
        for (const QRect& area : modeCells(sheet.size())) {
            const QImage cell = sheet.copy(area.adjusted(0, 0, 0, -area.height() / 6));
            QVERIFY(cell.pixel(cell.rect().center()) != sheet.pixel(0, 0) && !cells.contains(cell));
            cells << cell;
        }
        QCOMPARE(cells.size(), std::ssize(allModes()));
    }

    void aTextureOverTheGpuLimitIsScaledDown() {
        const Scratch scratch;
        const QString wide = scratch.write("wide.png", solidImage(0xff00ff00).scaled(40'000, 2));
        const Run run = runFacetry({"render", "shape:quad", "--mode", "unlit", "--set", "material.diffuseMap=" + wide,
                                    "-o", scratch.path("a.png")});
        QVERIFY2(run.errors.contains("wide.png") && run.errors.contains("scaled down"), qPrintable(run.errors));
        QCOMPARE(QImage(scratch.path("a.png")).pixel(640, 360), 0xff00cc00);
    }

    void onlyChangedPaintIsUploaded() {
        const OffscreenContext context;
        GpuPaintPages<PaintWeights> gpu(currentGl());
        PaintPages<PaintWeights> weights;
        QVERIFY(gpu.update(weights, 100'000) >= 100'000 * sizeof(PaintWeights));
        QCOMPARE(gpu.update(weights, 100'000), 0U);
        for (const Index point : {5U, 6U, 70'000U}) {
            weights.set(point, {1, 0});
        }
        QCOMPARE(gpu.update(weights, 100'000), sizeof(PaintWeights) * 2 * PaintPageSize);
    }
};

FACETRY_SUITE("pictures", PicturesTest)

} // namespace facetry::test

#include "pictures_test.moc"
