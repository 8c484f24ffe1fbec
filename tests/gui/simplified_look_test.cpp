#include "gui/binary.h"
#include "scene/model/measure.h"

namespace facetry::test {

class SimplifiedLookTest : public QObject {
    Q_OBJECT

    /// Whether pixels that only one of the two pictures covers count.
    enum class Outline { Counts, IsLeftOut };

    static double changedPixels(const QImage& one, const QImage& other, Outline outline) {
        double covered = 0;
        double changed = 0;
        for (int y = 0; y < one.height(); ++y) {
            for (int x = 0; x < one.width(); ++x) {
                const int pictures = (qAlpha(one.pixel(x, y)) + qAlpha(other.pixel(x, y))) / 255;
                if (pictures == 2 || (pictures == 1 && outline == Outline::Counts)) {
                    ++covered;
                    changed += pictures == 1 || distance(one.pixel(x, y), other.pixel(x, y)) > 48 ? 1 : 0;
                }
            }
        }
        return changed / std::max(covered, 1.0);
    }

    /// The share of the model's pixels, from four sides and without light, that change by more than 48 of 255.
    static double changedShare(const QString& model, const QStringList& simplifying, Outline outline) {
        const Box bounds = boundsOf(openScene(model));
        const auto vector = [](const glm::dvec3& v) { return QString("[%1,%2,%3]").arg(v.x).arg(v.y).arg(v.z); };
        double sum = 0;
        for (const glm::dvec3 side : {glm::dvec3(0, 0, 1), {1, 0, 0}, {0, 0, -1}, {-1, 0, 0}}) {
            const QStringList view{model,
                                   "--mode",
                                   "unlit",
                                   "--set",
                                   "background=transparent",
                                   "--set",
                                   "antialiasing=false",
                                   "--set",
                                   "camera.target=" + vector(bounds.centre()),
                                   "--set",
                                   "camera.position=" + vector(bounds.centre() + side * bounds.diagonal() * 1.2)};
            sum += changedPixels(render(view + simplifying, "512x512"), render(view, "512x512"), outline);
        }
        qInfo("%.2f%% changed", sum * 25);
        return sum / 4;
    }

private slots:
    void noTriangleSpansTwoIslands() {
        const QString model = dataPath("misread/other/uv-islands.obj");
        // No ball of 100 triangles has the outline of one of 960.
        QVERIFY(changedShare(model, {"--simplify", "100"}, Outline::IsLeftOut) <= 0.02);
    }

    void knightKeepsItsColours() {
        if (modelsPath().isEmpty()) {
            QSKIP("The third-party models are not available.");
        }
        QVERIFY(changedShare(modelsPath() + "/kaykit/Knight.glb", {"--simplify", "2000"}, Outline::IsLeftOut) <= 0.05);
        QVERIFY(changedShare(modelsPath() + "/kaykit/Knight.glb", {"--simplify", "2000"}, Outline::Counts) <= 0.06);
    }

    void aPaintedDiscKeepsItsRim() {
        QVERIFY(changedShare(dataPath("misread/other/simplify-painted-disc.glb"), {"--simplify", "400"},
                             Outline::Counts) < 0.01);
    }

    void mapsAreDrawnAgainOrBecomeAPalette() {
        const QString model = dataPath("misread/other/uv-islands.obj");
        QVERIFY(changedShare(model, {"--simplify", "100", "--rebake", "256"}, Outline::IsLeftOut) <= 0.02);
        QVERIFY(changedShare(model, {"--simplify", "300", "--face-colors", "--palette", "16"}, Outline::IsLeftOut) <=
                0.02);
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
        QVERIFY(changedShare(request.input, {"--simplify", "300", "--face-colors"}, Outline::IsLeftOut) <= 0.02);
    }
};

FACETRY_SUITE("simplified_look", SimplifiedLookTest)

} // namespace facetry::test

#include "simplified_look_test.moc"
