#include "gui/binary.h"
#include "scene/model/measure.h"

namespace facetry::test {

class SimplifiedLookTest : public QObject {
    Q_OBJECT

    /// Whether pixels that only one of the two pictures covers count.
    enum class Outline { Counts, IsLeftOut };

    struct Pixels {
        double covered = 0;
        double changed = 0;

        void add(const QImage& one, const QImage& other, Outline outline) {
            for (int y = 0; y < one.height(); ++y) {
                for (int x = 0; x < one.width(); ++x) {
                    const int pictures = (qAlpha(one.pixel(x, y)) + qAlpha(other.pixel(x, y))) / 255;
                    if (pictures == 2 || (pictures == 1 && outline == Outline::Counts)) {
                        ++covered;
                        changed += pictures == 1 || distance(one.pixel(x, y), other.pixel(x, y)) > 48 ? 1 : 0;
                    }
                }
            }
        }
    };

    /// The share of the model's pixels, from four sides and without light, that change by more than 48 of 255.
    static double changedShare(const QString& model, const QString& result, Outline outline) {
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
            pixels.add(picture(result), picture(model), outline);
        }
        const double share = pixels.covered > 0 ? pixels.changed / pixels.covered : 1;
        qInfo("%.2f%% changed", share * 100);
        return share;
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
        QVERIFY(changedShare(model, simplified(model, options), Outline::IsLeftOut) <= 0.02);
    }

    void knightKeepsItsColours() {
        if (modelsPath().isEmpty()) {
            QSKIP("The third-party models are not available.");
        }
        const QString model = modelsPath() + "/kaykit/Knight.glb";
        const QString result = simplified(model, {"2000"});
        QVERIFY(changedShare(model, result, Outline::IsLeftOut) <= 0.05);
        QVERIFY(changedShare(model, result, Outline::Counts) <= 0.06);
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
        QVERIFY(changedShare(model, simplified(model, {"500"}), Outline::Counts) <= 0.025);
        const QString result = simplified(model, {"800", "--face-colors", "--palette", "8"});
        QVERIFY(changedShare(model, result, Outline::Counts) <= 0.06);
    }

    void aPaintedDiscKeepsItsRim() {
        const QString model = dataPath("misread/other/simplify-painted-disc.glb");
        QVERIFY(changedShare(model, simplified(model, {"400"}), Outline::Counts) < 0.01);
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
