#include "gui/binary.h"
#include "scene/model/measure.h"

namespace facetry::test {

class SimplifiedLookTest : public QObject {
    Q_OBJECT

    struct Pixels {
        double inBoth = 0;
        double inOne = 0;
        double recoloured = 0; ///< By more than 48 of 255.

        void add(const QImage& one, const QImage& other) {
            for (int y = 0; y < one.height(); ++y) {
                for (int x = 0; x < one.width(); ++x) {
                    const int pictures = (qAlpha(one.pixel(x, y)) + qAlpha(other.pixel(x, y))) / 255;
                    inOne += pictures == 1 ? 1 : 0;
                    inBoth += pictures == 2 ? 1 : 0;
                    recoloured += pictures == 2 && distance(one.pixel(x, y), other.pixel(x, y)) > 48 ? 1 : 0;
                }
            }
        }
    };

    /// Shares of the model's pixels.
    struct Changed {
        double insideOutline;
        double withOutline; ///< Pixels that only one of the two pictures covers count too.
    };

    /// From four sides, and without light.
    static Changed changed(const QString& model, const QString& result) {
        const Box bounds = boundsOf(openScene(model));
        const auto vector = [](const glm::dvec3& v) { return QString("[%1,%2,%3]").arg(v.x).arg(v.y).arg(v.z); };
        Pixels pixels;
        for (const glm::dvec3 side : {glm::dvec3(0, 0, 1), {1, 0, 0}, {0, 0, -1}, {-1, 0, 0}}) {
            const QStringList view{
                "--mode", "unlit",
                "--set",  "background=transparent",
                "--set",  "antialiasing=false",
                "--set",  "camera.target=" + vector(bounds.centre()),
                "--set",  "camera.position=" + vector(bounds.centre() + side * bounds.diagonal() * 1.2)};
            const auto picture = [&](const QString& file) { return render(QStringList{file} + view, "512x512"); };
            pixels.add(picture(result), picture(model));
        }
        // With nothing drawn these are NaN, which meets no limit.
        const Changed shares{pixels.recoloured / pixels.inBoth,
                             (pixels.recoloured + pixels.inOne) / (pixels.inBoth + pixels.inOne)};
        qInfo("%.2f%% changed, %.2f%% with the outline", shares.insideOutline * 100, shares.withOutline * 100);
        return shares;
    }

    QString simplified(const QString& model, const QStringList& options) const {
        QString result = m_scratch.path("simplified.glb");
        const Run run = runFacetry(QStringList{"convert", model, "-o", result, "--simplify"} + options);
        if (run.status != 0) {
            throw std::runtime_error(run.errors.toStdString());
        }
        return result;
    }

    Scratch m_scratch;

private slots:
    void aBallOfIslandsKeepsItsColours_data() {
        QTest::addColumn<QStringList>("options");
        QTest::newRow("no triangle spans two islands") << QStringList{"100"};
        QTest::newRow("maps drawn again") << QStringList{"100", "--rebake", "256"};
        QTest::newRow("face colours") << QStringList{"300", "--face-colors"};
        QTest::newRow("palette") << QStringList{"300", "--face-colors", "--palette", "16"};
    }
    void aBallOfIslandsKeepsItsColours() {
        QFETCH(const QStringList, options);
        const QString model = dataPath("misread/other/uv-islands.obj");
        // No ball of 100 triangles has the outline of one of 960.
        QVERIFY(changed(model, simplified(model, options)).insideOutline <= 0.02);
    }

    void knightKeepsItsColours() {
        if (modelsPath().isEmpty()) {
            QSKIP("The third-party models are not available.");
        }
        const QString model = modelsPath() + "/kaykit/Knight.glb";
        const Changed shares = changed(model, simplified(model, {"2000"}));
        QVERIFY(shares.insideOutline <= 0.05);
        QVERIFY(shares.withOutline <= 0.06);
    }

    void spotKeepsHerColours() {
        if (modelsPath().isEmpty()) {
            QSKIP("The third-party models are not available.");
        }
        const QString folder = modelsPath() + "/spot/";
        const LoadRequest textured{
            folder + "spot_triangulated.obj",
            {},
            {{"material.color", "#ffffff"}, {"material.diffuseMap", folder + "spot_texture.png"}}};
        const QString model = write(open(textured).project, m_scratch.path("spot.glb"));
        QVERIFY(changed(model, simplified(model, {"500"})).withOutline <= 0.025);
        const QString result = simplified(model, {"800", "--face-colors", "--palette", "8"});
        QVERIFY(changed(model, result).withOutline <= 0.06);
    }

    void aPaintedDiscKeepsItsRim() {
        const QString model = dataPath("misread/other/simplify-painted-disc.glb");
        QVERIFY(changed(model, simplified(model, {"400"})).withOutline < 0.01);
    }

    void faceColoursReplaceTheTexture() {
        LoadRequest request{dataPath("misread/other/uv-islands.obj")};
        request.steps = {stepOf("simplify", "300")};
        request.steps[0].settings["coloring"] = "faces";
        const Scene scene = open(request).project.scene;
        const Mesh& mesh = scene.meshes[0].mesh();
        QVERIFY(imagesOf(scene).empty());
        for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
            const auto colors = gather(mesh.colors(), mesh.triangle(triangle));
            QVERIFY(colors[0] == colors[1] && colors[0] == colors[2]);
        }
    }
};

FACETRY_SUITE("simplified_look", SimplifiedLookTest)

} // namespace facetry::test

#include "simplified_look_test.moc"
