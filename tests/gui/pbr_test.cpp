#include "gui/user.h"
#include "io/support/files.h"
#include "support/gltf_sample.h"

#include <QJsonDocument>
#include <QLabel>

namespace facetry::test {

class PbrTest : public QObject {
    Q_OBJECT

    static QString squareWith(const Scratch& scratch, const QByteArray& material) {
        GltfSample gltf;
        gltf.set(
            R"("meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "indices": 2, "material": 0}]}], "textures": [{"source": 0}], "images": [{"uri": "map.png"}], "materials": [)" +
            material + ']');
        // It leans 30 degrees to the right.
        scratch.write("map.png", solidImage(qRgb(191, 128, 238)));
        return scratch.write("square.gltf", gltf.text());
    }

    static QRgb middleOf(const QStringList& arguments) {
        return render(arguments + QStringList{"--set", "camera.position=0,0,4", "--set", "camera.target=0,0,0"},
                      "64x64")
            .pixel(32, 32);
    }

private slots:
    void aPhongHighlightSurvivesTheConversion() {
        const Scratch scratch;
        const QString look = scratch.write(
            "head-on.json",
            R"({"lights": [{"direction": [0, 0, -1]}], "camera": {"position": [0, 0, 1], "target": [0, 0, -1], "fov": 53.13, "orthographic": true}})");
        for (const auto& [specular, gloss] : {std::pair(0.3, 32.0), std::pair(0.6, 14.0), std::pair(0.8, 200.0)}) {
            const QStringList ball{"shape:sphere,density=40",
                                   "--set",
                                   "material.color=#402010",
                                   "--look",
                                   look,
                                   "--set",
                                   QString("material.specular=%1").arg(specular),
                                   "--set",
                                   QString("material.gloss=%1").arg(gloss)};
            const QImage classic = render(ball, "200x200");
            const QImage converted = render(ball + QStringList{"--mode", "pbr"}, "200x200");
            const int halfWayOut = static_cast<int>(100 * std::sin(std::acos(std::pow(0.5, 1 / gloss))));
            for (const int x : {100, 100 + halfWayOut}) {
                qInfo("gloss %g at %d: %d for %d", gloss, x, qBlue(converted.pixel(x, 100)),
                      qBlue(classic.pixel(x, 100)));
                QVERIFY(std::abs(qBlue(converted.pixel(x, 100)) - qBlue(classic.pixel(x, 100))) <
                        qBlue(classic.pixel(x, 100)) / 4);
            }
        }
    }

    void normalMapsBendClassicModesOnlyWhenAsked() {
        const Scratch scratch;
        const QStringList square{squareWith(scratch, R"({"normalTexture": {"index": 0}})"), "--mode", "normals"};
        QVERIFY(distance(middleOf(square), qRgb(128, 128, 255)) <= 1);
        QVERIFY(distance(middleOf(square + QStringList{"--set", "normalMaps=true"}), qRgb(191, 128, 238)) <= 2);
    }

    void glassShowsWhatIsBehindIt() {
        const Scratch scratch;
        const QString glass = squareWith(
            scratch,
            R"({"pbrMetallicRoughness": {"metallicFactor": 0, "roughnessFactor": 0}, "extensions": {"KHR_materials_transmission": {"transmissionFactor": 1}}})");
        const QRgb seen = middleOf({glass, "--mode", "pbr", "--set", "background=#00c000", "--set", "lights=[]"});
        QVERIFY(distance(seen, qRgb(0, 0xc0, 0)) < 12);
    }

    void aMirrorShowsTheBackdropBehindTheCamera() {
        const Scratch scratch;
        const QStringList sky{"--mode", "pbr",
                              "--set",  "lights=[]",
                              "--set",  "environment.map=sunset",
                              "--set",  "environment.visible=true"};
        const QString mirror = squareWith(scratch, R"({"pbrMetallicRoughness": {"roughnessFactor": 0}})");
        const QRgb turned =
            middleOf(QStringList{mirror, "--set", "environment.rotation=180", "--set", "material.opacity=0"} + sky);
        QVERIFY(distance(middleOf(QStringList{mirror} + sky), turned) < 12 && qRed(turned) > qBlue(turned) + 20);
    }

    void metalIsNotBlackInTheWindow() {
        const Scratch scratch;
        User user({squareWith(scratch, R"({"pbrMetallicRoughness": {"roughnessFactor": 0.1}})")});
        user.press("Ctrl+4");
        QVERIFY(qGray(user.colorAt({0, 0, 0})) > 60);
        QVERIFY(user.isVisibleSwitch([&] { user.choose("environment", 0); }));
        QVERIFY(qGray(user.colorAt({0, 0, 0})) < 10);
    }

    void theInspectorEditsAGltfMaterialInItsOwnModel() {
        const Scratch scratch;
        User user(
            {squareWith(scratch, R"({"normalTexture": {"index": 0}, "extras": {"wear": 2}})"), {}, {{"mode", "pbr"}}});
        QVERIFY(user.isOneVisibleStep([&] { user.type("metallic", "0.25"); }));
        QVERIFY(user.isOneVisibleStep([&] { user.type("roughness", "0.5"); }));
        QVERIFY(user.isOneVisibleStep([&] { user.type("normalScale", "2"); }));
        QVERIFY(user.isOneVisibleStep([&] { user.type("clearcoat", "1"); }));
        QVERIFY(user.find<QWidget>("gloss").isHidden() && !user.find<QWidget>("metalRoughnessMap").isHidden());
        const QJsonObject file =
            QJsonDocument::fromJson(readFile(write(user.document().project(), scratch.path("out.gltf")))).object();
        QCOMPARE(file["materials"][0].toObject(),
                 QJsonDocument::fromJson(R"({"normalTexture": {"index": 0, "scale": 2}, "extras": {"wear": 2},
            "pbrMetallicRoughness": {"metallicFactor": 0.25, "roughnessFactor": 0.5}, "extensions": {"KHR_materials_clearcoat": {"clearcoatFactor": 1}}})")
                     .object());
        QCOMPARE(file["extensionsUsed"].toArray(), QJsonArray{"KHR_materials_clearcoat"});
    }

    void theExportDialogShowsTheResultAndWarnsOfPaintUnderANormalMap() {
        const Scratch scratch;
        User user(
            {"shape:sphere", {}, {{"material.normalMap", scratch.write("flat.png", solidImage(qRgb(128, 128, 255)))}}});
        user.trigger("actionFacet");
        user.settle();
        user.press("Ctrl+E");
        const QImage faceted = user.exportPreview();
        user.choose("normals", 1);
        QVERIFY(compare(faceted, user.exportPreview()).within < 0.8);
        user.choose("normals", 0);
        User::waitFor([&] { return user.find<QLabel>("cautions").isVisible(); }, "the caution");
        QVERIFY(user.find<QLabel>("cautions").isVisible() &&
                user.find<QLabel>("cautions").text().contains("normal map"));
    }
};

FACETRY_SUITE("pbr", PbrTest)

} // namespace facetry::test

#include "pbr_test.moc"
